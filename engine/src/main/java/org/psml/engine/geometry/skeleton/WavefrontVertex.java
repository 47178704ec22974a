package org.psml.engine.geometry.skeleton;

/** A corner of the wavefront. It moves in a straight line, and is replaced at its next event. */
final class WavefrontVertex {
  /** Stands for an infinite speed: what moves so fast arrives before anything else has moved. */
  private static final double AT_ONCE = 1e15;

  private static final double PARALLEL = 1e-9;

  /** The point of the skeleton at which it started. */
  final int start;

  WavefrontEdge in;
  final WavefrontEdge out;
  double x;
  double z;
  double vx;
  double vz;

  /** Makes a vertex, and makes it the end of one edge and the start of the other. */
  static WavefrontVertex joining(
      WavefrontEdge in, WavefrontEdge out, double x, double z, int start) {
    WavefrontVertex vertex = new WavefrontVertex(in, out, x, z, start);
    in.to = vertex;
    out.from = vertex;
    return vertex;
  }

  private WavefrontVertex(WavefrontEdge in, WavefrontEdge out, double x, double z, int start) {
    this.in = in;
    this.out = out;
    this.x = x;
    this.z = z;
    this.start = start;
  }

  /** The sine of the angle by which the wavefront turns here; positive at a convex corner. */
  double turnSine() {
    return in.face.inward(out.face.dx, out.face.dz);
  }

  double turnCosine() {
    return in.face.along(out.face.dx, out.face.dz);
  }

  /** Sets the velocity that keeps it on both of its edges. */
  void aim(double tolerance) {
    SweptFace a = in.face;
    SweptFace b = out.face;
    double sine = turnSine();
    double cosine = turnCosine();
    if (cosine > 0 && a.speed == b.speed) {
      vx = -a.speed * (a.dz + b.dz) / (1 + cosine);
      vz = a.speed * (a.dx + b.dx) / (1 + cosine);
    } else if (cosine > 0 && Math.abs(sine) < PARALLEL) {
      // An edge has caught up with a gable in line with it, and takes its place.
      rushAlong(a.speed > b.speed ? b : a, a.speed > b.speed ? 1 : -1);
    } else if (cosine < -0.9
        && sine < 1 / AT_ONCE
        && -sine * Math.min(in.length(), out.length()) < 4 * tolerance) {
      // The two edges lie on each other, and close up into a ridge.
      rushAlong(b, 1);
    } else {
      vx = (a.speed * b.dx - b.speed * a.dx) / sine;
      vz = (a.speed * b.dz - b.speed * a.dz) / sine;
    }
  }

  private void rushAlong(SweptFace face, int sign) {
    vx = sign * AT_ONCE * face.dx;
    vz = sign * AT_ONCE * face.dz;
  }

  double distance(WavefrontVertex other) {
    double dx = x - other.x;
    double dz = z - other.z;
    return Math.sqrt(dx * dx + dz * dz);
  }

  /** Adds its path, which ends at a point of the skeleton, to the faces on both sides. */
  void endAt(int point) {
    in.face.border.add(start, point);
    out.face.border.add(point, start);
  }
}
