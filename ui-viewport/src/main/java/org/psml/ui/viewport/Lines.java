package org.psml.ui.viewport;

import java.util.Arrays;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;

/** Gathers lines into a {@link Batch}. An edge that several elements share is drawn once. */
final class Lines {
  /** Some drivers drop a triangle without area, even as a wire. */
  private static final double WIDTH = 1e-4;

  private final double grain;
  private long[] seen = new long[256];
  private float[] points = new float[9 * 64];
  private int used;

  Lines(double grain) {
    this.grain = grain;
  }

  void addCreases(Mesh mesh, Pose pose) {
    int[] creases = mesh.creases();
    for (int i = 0; i < creases.length; i += 2) {
      add(pose.apply(mesh.point(creases[i])), pose.apply(mesh.point(creases[i + 1])));
    }
  }

  void add(Vec3 from, Vec3 to) {
    if (!isNew(digest(from) + digest(to))) {
      return;
    }
    if (used == points.length) {
      points = Arrays.copyOf(points, 2 * used);
    }
    used = Piece.write(from, points, used);
    used = Piece.write(to, points, used);
    Vec3 aside = to.minus(from).cross(new Vec3(0.53, 0.61, 0.59)).times(WIDTH);
    used = Piece.write(to.plus(aside), points, used);
  }

  /** Notes a digest in an open hash table, where 0 is a free place. */
  private boolean isNew(long digest) {
    if (2 * (used / 9) >= seen.length) {
      long[] old = seen;
      seen = new long[4 * old.length];
      Arrays.stream(old).filter(known -> known != 0).forEach(this::isNew);
    }
    int at = (int) (digest >>> 32) & (seen.length - 1);
    while (seen[at] != 0 && seen[at] != digest) {
      at = (at + 1) & (seen.length - 1);
    }
    boolean free = seen[at] == 0;
    seen[at] = digest;
    return free;
  }

  /** The same for points that differ only by rounding. */
  private long digest(Vec3 point) {
    double scale = 4096 / grain;
    return mix(
        mix(mix(Math.round(point.x() * scale)) + Math.round(point.y() * scale))
            + Math.round(point.z() * scale));
  }

  private static long mix(long value) {
    long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
    return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
  }

  boolean isEmpty() {
    return used == 0;
  }

  Batch batch() {
    int[] faces = new int[used];
    for (int i = 0; i < used; i += 3) {
      faces[i] = i / 3;
    }
    return new Batch(
        null, grain, Arrays.copyOf(points, used), new float[] {0, 1, 0}, new float[2], faces);
  }
}
