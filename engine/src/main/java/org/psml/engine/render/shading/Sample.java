package org.psml.engine.render.shading;

import org.psml.engine.render.shape.Direction;

/** What one ray brings back. The sky's part is kept apart, so that its noise can be filtered. */
public final class Sample {
  /** The light that does not depend on how much of the sky the surface sees. */
  public final Rgb direct = new Rgb();

  /** The light that the surface would send back if it saw all of the sky. */
  public final Rgb sky = new Rgb();

  /** The share of the sky that it sees, from one ray or from an estimate. */
  public double openness;

  /** The normal of that surface; +y if there is none. */
  public final Direction normal = new Direction();

  /** Its distance, and by how much that may change from one pixel to the next. */
  public double depth;

  public double depthStep;

  /** The distance to the first opaque element or cut face; infinite if there is none. */
  public double solidDistance;

  /** The number of the element that a click would pick, or -1. */
  public int element;

  /** Whether there is only background or ground here, with no shadow. */
  public boolean plain;
}
