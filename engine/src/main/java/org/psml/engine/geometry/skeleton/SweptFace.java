package org.psml.engine.geometry.skeleton;

/**
 * The plane in which one edge of the outline moves, and the border of what it has swept so far. The
 * inside of the outline is to the left of the direction, with x to the right and z up.
 */
final class SweptFace {
  final int edge;
  final double dx;
  final double dz;

  /** 1, or 0 for a gable. */
  final double speed;

  final FaceBorder border = new FaceBorder();

  SweptFace(int edge, double dx, double dz, double speed) {
    double length = Math.hypot(dx, dz);
    this.edge = edge;
    this.dx = dx / length;
    this.dz = dz / length;
    this.speed = speed;
  }

  /** A vector's component along the edge. */
  double along(double x, double z) {
    return dx * x + dz * z;
  }

  /** A vector's component toward the inside. */
  double inward(double x, double z) {
    return dx * z - dz * x;
  }
}
