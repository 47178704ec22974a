package org.psml.engine.geometry.mesh.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;

/** Crumpled double pyramids are compared with trying every edge on every triangle. */
class SelfCrossingTest {
  private static final Cancellation NEVER = new Cancellation();

  private final List<Vec3> points = new ArrayList<>();
  private final List<int[]> triangles = new ArrayList<>();

  /** Points 0 and 1 are the tips. The ring between them goes round once or twice. */
  private void crumple(Random random) {
    points.clear();
    triangles.clear();
    Rotation turn =
        random.nextBoolean()
            ? Rotation.euler(random.nextDouble(7), random.nextDouble(7), random.nextDouble(7))
            : Rotation.euler(random.nextInt(4) * Math.PI / 2, 0, random.nextInt(4) * Math.PI / 2);
    int count = random.nextInt(5, 10);
    double step = (random.nextInt(4) == 0 ? 4 : 2) * Math.PI / count;
    double noise = random.nextDouble(0.05, 1.2);
    points.add(turn.apply(new Vec3(0, random.nextDouble(0.1, 2), 0)));
    points.add(turn.apply(new Vec3(0, -2, 0)));
    for (int i = 0; i < count; i++) {
      Vec3 off = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      Vec3 at = new Vec3(Math.cos(i * step), 0, -Math.sin(i * step));
      points.add(turn.apply(at.plus(off.times(noise / 2))));
      triangles.add(new int[] {0, 2 + i, 2 + (i + 1) % count});
      triangles.add(new int[] {1, 2 + (i + 1) % count, 2 + i});
    }
  }

  @Test
  void aMeshMayOverlapJustIfAnEdgePassesThroughATriangle() {
    Random random = new Random(1);
    int crossed = 0;
    for (int i = 0; i < 1000; i++) {
      crumple(random);
      PolygonSoup soup = new PolygonSoup(NEVER);
      int style = soup.addStyle(FaceStyle.NONE);
      points.forEach(point -> soup.addPoint(point.x(), point.y(), point.z()));
      for (int[] triangle : triangles) {
        for (int point : triangle) {
          soup.addCorner(point, PolygonSoup.NONE, PolygonSoup.NONE, PolygonSoup.NONE);
        }
        soup.endPolygon(style, false);
      }
      boolean crosses = anyCross(triangles);
      assertThat(MeshRepair.of(soup, null, NEVER).orElseThrow().mayOverlap()).isEqualTo(crosses);
      crossed += crosses ? 1 : 0;
    }
    assertThat(crossed).isBetween(200, 800);
  }

  @Test
  void noTrianglesCrossRoundAPointWithASimpleFan() {
    Random random = new Random(2);
    int simple = 0;
    int crossed = 0;
    for (int i = 0; i < 3000; i++) {
      crumple(random);
      boolean isSimple = simpleFans()[0];
      boolean crosses = anyCross(triangles.stream().filter(corners -> corners[0] == 0).toList());
      assertThat(isSimple && crosses).as("case " + i).isFalse();
      simple += isSimple ? 1 : 0;
      crossed += crosses ? 1 : 0;
    }
    assertThat(simple).isGreaterThan(1000);
    assertThat(crossed).isGreaterThan(500);
  }

  private boolean[] simpleFans() {
    double[] coordinates = new double[3 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      points.get(i).putIn(coordinates, 3 * i);
    }
    int[] corners = new int[3 * triangles.size()];
    double[] normals = new double[corners.length];
    for (int i = 0; i < triangles.size(); i++) {
      int[] own = triangles.get(i);
      System.arraycopy(own, 0, corners, 3 * i, 3);
      way(own[0], own[1]).cross(way(own[0], own[2])).unit().putIn(normals, 3 * i);
    }
    return SimpleFans.find(coordinates, corners, normals, NEVER);
  }

  private boolean anyCross(List<int[]> among) {
    for (int[] target : among) {
      for (int[] other : among) {
        for (int k = 0; k < 3; k++) {
          if (pierces(other[k], other[(k + 1) % 3], target[0], target[1], target[2])) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean pierces(int from, int to, int a, int b, int c) {
    if (List.of(a, b, c).contains(from) || List.of(a, b, c).contains(to)) {
      return false;
    }
    boolean side = isAbove(from, to, a, b);
    return isAbove(a, b, c, from) != isAbove(a, b, c, to)
        && side == isAbove(from, to, b, c)
        && side == isAbove(from, to, c, a);
  }

  private boolean isAbove(int a, int b, int c, int point) {
    return way(a, b).cross(way(a, c)).dot(way(a, point)) > 0;
  }

  private Vec3 way(int from, int to) {
    return points.get(to).minus(points.get(from));
  }
}
