package org.psml.engine.geometry;

import org.psml.engine.geometry.math.Pose;

/** A solid, and where it lies in some outer frame. */
public record PlacedSolid(Solid solid, Pose pose) {}
