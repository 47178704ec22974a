package org.psml.engine.geometry.skeleton;

/** A stretch of a moving edge, between two vertices of the wavefront. */
final class WavefrontEdge {
  final SweptFace face;
  WavefrontVertex from;
  WavefrontVertex to;
  boolean removed;

  // The box that it stays in for the time being looked at.
  double minX;
  double maxX;
  double minZ;
  double maxZ;

  @SuppressWarnings("NullAway.Init") // the vertices at its ends link themselves to it
  WavefrontEdge(SweptFace face) {
    this.face = face;
  }

  /** Negative if rounding has carried its ends past each other. */
  double length() {
    return face.along(to.x - from.x, to.z - from.z);
  }

  double growthRate() {
    return face.along(to.vx - from.vx, to.vz - from.vz);
  }

  /** How far along it a vertex is. */
  double position(WavefrontVertex vertex) {
    return face.along(vertex.x - from.x, vertex.z - from.z);
  }

  /** Whether a vertex started where one of its ends did. Such a vertex only moves away from it. */
  boolean startedWith(WavefrontVertex vertex) {
    return vertex.start == from.start || vertex.start == to.start;
  }

  void boundFor(double duration, double margin) {
    double fromX = from.x + from.vx * duration;
    double fromZ = from.z + from.vz * duration;
    double toX = to.x + to.vx * duration;
    double toZ = to.z + to.vz * duration;
    minX = Math.min(Math.min(from.x, fromX), Math.min(to.x, toX)) - margin;
    maxX = Math.max(Math.max(from.x, fromX), Math.max(to.x, toX)) + margin;
    minZ = Math.min(Math.min(from.z, fromZ), Math.min(to.z, toZ)) - margin;
    maxZ = Math.max(Math.max(from.z, fromZ), Math.max(to.z, toZ)) + margin;
  }
}
