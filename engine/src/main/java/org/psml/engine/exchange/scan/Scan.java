package org.psml.engine.exchange.scan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;

/**
 * The points of a survey, in random order, so that any first few are a fair sample.
 *
 * @param total how many the file has; of a large one only a sample is kept
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record Scan(double[] coordinates, long total) {
  public int size() {
    return coordinates.length / 3;
  }

  public Vec3 point(int index) {
    return Vec3.at(coordinates, 3 * index);
  }

  /** At most so many of the points. */
  public Scan first(int count) {
    return count >= size() ? this : new Scan(Arrays.copyOf(coordinates, 3 * count), total);
  }

  /** The points at some indices. */
  public Scan at(int[] indices) {
    return new Scan(
        Arrays.stream(indices)
            .boxed()
            .flatMapToDouble(i -> Arrays.stream(coordinates, 3 * i, 3 * i + 3))
            .toArray(),
        total);
  }

  public Scan placed(Pose pose) {
    double[] moved = new double[coordinates.length];
    for (int i = 0; i < size(); i++) {
      pose.apply(point(i)).putIn(moved, 3 * i);
    }
    return new Scan(moved, total);
  }

  /**
   * The box round the points, without the outermost twentieth on each side, which may be strays.
   */
  public Bounds core() {
    int count = Math.min(size(), 10_000);
    double[] corners = new double[6];
    for (int axis = 0; axis < 3; axis++) {
      int own = axis;
      double[] sorted =
          IntStream.range(0, count).mapToDouble(i -> coordinates[3 * i + own]).sorted().toArray();
      corners[axis] = sorted[count / 20];
      corners[axis + 3] = sorted[count - 1 - count / 20];
    }
    return Bounds.around(corners);
  }
}
