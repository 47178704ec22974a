package org.psml.engine.geometry;

/** A solid, and where it lies in some outer frame. */
public record Placed(Solid solid, Pose pose) {}
