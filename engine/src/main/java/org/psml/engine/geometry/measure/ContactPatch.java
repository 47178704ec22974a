package org.psml.engine.geometry.measure;

import java.util.List;
import org.psml.engine.geometry.math.Vec3;

/**
 * A convex polygon in which two solids touch.
 *
 * @param normal points out of the first solid and into the second
 */
public record ContactPatch(List<Vec3> corners, Vec3 normal) {
  public double area() {
    Vec3 twice = Vec3.ZERO;
    for (int i = 2; i < corners.size(); i++) {
      twice =
          twice.plus(
              corners.get(i - 1).minus(corners.get(0)).cross(corners.get(i).minus(corners.get(0))));
    }
    return twice.length() / 2;
  }
}
