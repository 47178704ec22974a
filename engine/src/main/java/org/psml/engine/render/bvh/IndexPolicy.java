package org.psml.engine.render.bvh;

import org.psml.engine.base.Cancellation;

/**
 * What the rays of one picture do when they come to something that has no index yet. The first,
 * coarse picture of a new model is a sketch: it gets hierarchies that are quick to build, and takes
 * a solid of a few pixels for its box if that spares making a mesh.
 */
public final class IndexPolicy {
  private final boolean isSketch;
  private final double grain;
  private volatile Cancellation cancellation = new Cancellation();

  private IndexPolicy(boolean isSketch, double grain) {
    this.isSketch = isSketch;
    this.grain = grain;
  }

  public static IndexPolicy exact() {
    return new IndexPolicy(false, 0);
  }

  /** For a sketch in which a solid no longer than this may be taken for its box. */
  public static IndexPolicy sketch(double grain) {
    return new IndexPolicy(true, grain);
  }

  public boolean isSketch() {
    return isSketch;
  }

  public double grain() {
    return grain;
  }

  /** What stops the building of indexes. */
  public Cancellation cancellation() {
    return cancellation;
  }

  public void cancelBy(Cancellation next) {
    cancellation = next;
  }
}
