package org.psml.engine.geometry.mesh.repair;

import org.psml.engine.base.Cancellation;
import org.psml.engine.base.LargeArrays;
import org.psml.engine.geometry.math.Vec3;

/** A growing list of vectors, without an object for each. */
final class VectorList {
  private final Cancellation cancellation;
  private double[] values = new double[48];
  private int size;

  VectorList(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** Adds a vector, and returns its number. */
  int add(double x, double y, double z) {
    if (3 * size == values.length) {
      values = LargeArrays.copyOf(values, 3 * (size + size / 2), cancellation);
    }
    values[3 * size] = x;
    values[3 * size + 1] = y;
    values[3 * size + 2] = z;
    return size++;
  }

  int add(Vec3 vector) {
    return add(vector.x(), vector.y(), vector.z());
  }

  Vec3 get(int index) {
    return new Vec3(values[3 * index], values[3 * index + 1], values[3 * index + 2]);
  }

  int size() {
    return size;
  }

  /** The x, y and z of each vector, and zeros after them. Nobody may write to the array. */
  double[] coordinates() {
    return values;
  }
}
