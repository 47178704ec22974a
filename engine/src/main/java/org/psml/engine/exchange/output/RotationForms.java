package org.psml.engine.exchange.output;

import org.psml.engine.geometry.math.Rotation;

/** A rotation in the forms that files use. */
public final class RotationForms {
  private RotationForms() {}

  /** The unit quaternion x, y, z, w. */
  public static float[] quaternion(Rotation r) {
    // Each row is the quaternion times one of its own parts; the longest is the most exact.
    double[][] rows = {
      {1 + r.xx() - r.yy() - r.zz(), r.xy() + r.yx(), r.xz() + r.zx(), r.zy() - r.yz()},
      {r.xy() + r.yx(), 1 - r.xx() + r.yy() - r.zz(), r.yz() + r.zy(), r.xz() - r.zx()},
      {r.xz() + r.zx(), r.yz() + r.zy(), 1 - r.xx() - r.yy() + r.zz(), r.yx() - r.xy()},
      {r.zy() - r.yz(), r.xz() - r.zx(), r.yx() - r.xy(), 1 + r.xx() + r.yy() + r.zz()}
    };
    int best = 3;
    for (int i = 0; i < 3; i++) {
      best = rows[i][i] > rows[best][best] ? i : best;
    }
    double[] q = rows[best];
    double length = Math.sqrt(q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3]);
    return new float[] {
      (float) (q[0] / length),
      (float) (q[1] / length),
      (float) (q[2] / length),
      (float) (q[3] / length)
    };
  }
}
