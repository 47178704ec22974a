package org.psml.ui.viewport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshBuilder;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.Vec3;

/**
 * Fills the outline that a plane cuts from a closed mesh. The sides may come in any order and
 * enclose holes: between each two levels at which a side ends, they pair up from left to right.
 */
final class CutFace {
  private record Side(double lowU, double lowV, double highU, double highV) {
    double u(double v) {
      return lowU + (highU - lowU) * (v - lowV) / (highV - lowV);
    }
  }

  private final Plane plane;
  private final TextureAxes axes;
  private final List<Side> sides = new ArrayList<>();
  private final MeshBuilder mesh = new MeshBuilder();

  CutFace(Plane plane) {
    this.plane = plane;
    this.axes = TextureAxes.facing(plane.normal());
    mesh.normal(plane.normal().x(), plane.normal().y(), plane.normal().z());
    mesh.uv(0, 0);
  }

  void addSide(Vec3 a, Vec3 b) {
    mesh.crease(Cut.point(mesh, a), Cut.point(mesh, b));
    boolean rises = axes.v().dot(a) < axes.v().dot(b);
    Vec3 low = rises ? a : b;
    Vec3 high = rises ? b : a;
    sides.add(
        new Side(axes.u().dot(low), axes.v().dot(low), axes.u().dot(high), axes.v().dot(high)));
  }

  Mesh build() {
    sides.sort(Comparator.comparingDouble(Side::lowV));
    double[] levels =
        sides.stream()
            .flatMapToDouble(side -> DoubleStream.of(side.lowV, side.highV))
            .sorted()
            .toArray();
    List<Side> crossing = new ArrayList<>();
    int next = 0;
    for (int i = 0; i + 1 < levels.length; i++) {
      double low = levels[i];
      double high = levels[i + 1];
      while (next < sides.size() && sides.get(next).lowV <= low) {
        crossing.add(sides.get(next++));
      }
      crossing.removeIf(side -> side.highV <= low);
      if (high - low > 1e-9 * (levels[levels.length - 1] - levels[0])) {
        crossing.sort(Comparator.comparingDouble(side -> side.u((low + high) / 2)));
        for (int left = 0; left + 1 < crossing.size(); left += 2) {
          fill(crossing.get(left), crossing.get(left + 1), low, high);
        }
      }
    }
    return mesh.build();
  }

  private void fill(Side left, Side right, double low, double high) {
    int a = point(left, low);
    int b = point(right, low);
    int c = point(right, high);
    int d = point(left, high);
    for (int corner : new int[] {a, b, c, a, c, d}) {
      mesh.corner(corner, 0, 0);
    }
  }

  private int point(Side side, double v) {
    Vec3 inPlane = axes.u().times(side.u(v)).plus(axes.v().times(v));
    return Cut.point(mesh, inPlane.plus(plane.normal().times(plane.offset())));
  }
}
