package org.psml.engine.csg.overlay;

import org.psml.engine.geometry.mesh.index.IntList;

/**
 * Fills a plain loop with triangles by clipping its ears, the sharpest first. Every decision has a
 * margin far above rounding, and where there is none to be had, it gives up.
 */
public final class LoopTriangulator {
  private static final double NO_EAR = 0;

  private final double margin;
  private double[] xy = new double[0];
  private int[] corners = new int[0];
  private int[] before = new int[0];
  private int[] after = new int[0];

  /** For each corner, how sharp an ear it is; negative if its ear is known to be blocked. */
  private double[] sharpness = new double[0];

  /** A triangulator whose triangles are all higher than a margin. */
  public LoopTriangulator(double margin) {
    this.margin = margin;
  }

  /**
   * Adds the triangles of an anticlockwise loop to a list, and says whether it could.
   *
   * @param loop the numbers of its points, each once
   * @param xy two coordinates for each number
   */
  public boolean fill(IntList loop, double[] xy, IntList triangles) {
    int count = loop.size();
    if (count > corners.length) {
      corners = new int[2 * count];
      before = new int[2 * count];
      after = new int[2 * count];
      sharpness = new double[2 * count];
    }
    this.xy = xy;
    for (int i = 0; i < count; i++) {
      corners[i] = loop.get(i);
      before[i] = (i == 0 ? count : i) - 1;
      after[i] = i + 1 == count ? 0 : i + 1;
    }
    for (int i = 0; i < count; i++) {
      rate(i);
    }
    int any = 0;
    for (int left = count; left > 2; left--) {
      int ear = sharpestEar(any);
      if (ear < 0) {
        return false;
      }
      any = after[ear];
      triangles.add(corners[before[ear]], corners[ear], corners[any]);
      after[before[ear]] = any;
      before[any] = before[ear];
      rate(any);
      rate(before[any]);
    }
    return count > 2;
  }

  private void rate(int corner) {
    int a = corners[before[corner]];
    int c = corners[after[corner]];
    double area = area(a, corners[corner], c);
    double base = squaredLength(a, c);
    double longest = Math.max(base, squaredLength(a, corners[corner]));
    sharpness[corner] = area > 0 && area * area > margin * margin * longest ? area / base : NO_EAR;
  }

  private int sharpestEar(int first) {
    while (true) {
      int best = first;
      boolean isConvex = sharpness[first] != NO_EAR;
      for (int corner = after[first]; corner != first; corner = after[corner]) {
        best = sharpness[corner] > sharpness[best] ? corner : best;
        isConvex &= sharpness[corner] != NO_EAR;
      }
      if (sharpness[best] <= NO_EAR) {
        return -1;
      }
      if (isConvex || !isBlocked(best)) {
        return best;
      }
      sharpness[best] = -1;
    }
  }

  /** Only a corner that is no ear itself can be the first to lie in another's. */
  private boolean isBlocked(int ear) {
    int a = corners[before[ear]];
    int b = corners[ear];
    int c = corners[after[ear]];
    double slack = -margin * Math.sqrt(squaredLength(a, c));
    for (int corner = after[after[ear]]; corner != before[ear]; corner = after[corner]) {
      int point = corners[corner];
      if (sharpness[corner] == NO_EAR
          && area(c, a, point) >= slack
          && area(a, b, point) >= slack
          && area(b, c, point) >= slack) {
        return true;
      }
    }
    return false;
  }

  private double area(int a, int b, int c) {
    return (xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * a + 1])
        - (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c] - xy[2 * a]);
  }

  private double squaredLength(int a, int b) {
    double x = xy[2 * b] - xy[2 * a];
    double y = xy[2 * b + 1] - xy[2 * a + 1];
    return x * x + y * y;
  }
}
