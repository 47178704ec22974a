package org.psml.engine.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.project.Result;
import org.psml.engine.project.Sandbox;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.scene.SceneIndexer;
import org.psml.engine.render.view.RenderOptions;
import org.psml.engine.render.view.VoidMode;

/** A ray meets a solid where it meets that solid's fine mesh, tried triangle by triangle. */
class RayHitPropertiesTest {
  private static final int RAYS = 150;

  static Stream<String> solids() {
    Stream<String> primitives =
        Stream.of(
            "box, {1, 2, 3}",
            "ramp, {1, 2, 3}",
            "cylinder, {1, 2}",
            "sphere, {1}",
            "cone, {1, 2}",
            "cylindricalring, {1, 0.6, 1}",
            "conicring, {1, 1.5, 0.3, 1}",
            "conicfan, {1, 0.7, 0.2, 1, 4}",
            "prism, {2, 0.5}, {0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2}",
            "revolve, {5}, {0.2, 0, 1, 0, 0.5, 1, 0.9, 2, 0.2, 2}");
    return primitives.map(shape -> "rules { a :: R(0.3, 0.5, 0.1) I(" + shape + ") {terminal}; }");
  }

  /** Cuts along every axis of the round solids give all the other primitives. */
  static Stream<String> pieces() {
    List<String> all = new ArrayList<>();
    for (String shape :
        List.of(
            "sphere, {1}",
            "cylinder, {1, 2}",
            "cone, {1, 2}",
            "revolve, {Math.TAU}, {0, 0, 1, 0, 0.5, 1, 0, 2}")) {
      List<String> axes = List.of("r", "theta", shape.startsWith("sphere") ? "phi" : "y");
      for (int chosen = 1; chosen < 8; chosen++) {
        for (String kept : List.of("{piece, nothing, nothing}", "{nothing, piece, nothing}")) {
          StringBuilder rules = new StringBuilder("rules { a :: I(" + shape + ") {p0};");
          for (int k = 0; k < 3; k++) {
            String cut =
                ((chosen >> k) & 1) == 0
                    ? "{piece}"
                    : "split(" + axes.get(k) + ", {~1, ~3, ~1}) " + kept;
            rules.append(" p%s :: %s;".formatted(k, cut.replace("piece", "p" + (k + 1))));
          }
          all.add(rules + " p3 :: {terminal}; nothing :: {}; }");
        }
      }
    }
    all.add("rules { a :: I(box, {4, 3, 3}) roof(0.7) {terminal}; }");
    all.add(
        "rules { a :: I(box, {2, 2, 2}) T(1, 1, 0) I(sphere, {1.2}) {keep, saw}; keep :: {terminal}; saw :: {}; } terminals(\"keep\").geometricBoolean(instances(\"saw\"), \"-\");");
    return all.stream();
  }

  @ParameterizedTest
  @MethodSource({"solids", "pieces"})
  void aRayMeetsTheSolidWhereItMeetsItsMesh(String statements) {
    Result result = Sandbox.ofMain(statements);
    Element element = result.elements().get(0);
    Mesh mesh = element.solid().mesh(160);
    Scene scene = new SceneIndexer().index(result.model(), VoidMode.HIDDEN, new Cancellation());
    Random random = new Random(statements.hashCode());
    double size = element.solid().size().length();
    int hits = 0;
    for (int i = 0; i < RAYS; i++) {
      Vec3 from = gaussian(random).unit().times(2 * size);
      Vec3 way = gaussian(random).times(0.15 * size).minus(from).unit();
      double[] expected = firstHit(mesh, from, way);
      ElementPicker.Pick pick =
          ElementPicker.pick(
              scene,
              RenderOptions.DEFAULT,
              element.pose().apply(from),
              element.pose().rotation().apply(way));
      // A ray that grazes a curved face may pass between it and its flat facets.
      boolean grazes =
          expected[1] < 0.06
              || (pick != null
                  && Math.abs(pick.normal().dot(element.pose().rotation().apply(way))) < 0.06);
      if (!grazes && expected[2] > 1e-3 * size) {
        assertThat(pick == null ? 9 * size : pick.distance())
            .as("ray %d", i)
            .isCloseTo(Math.min(9 * size, expected[0]), within(0.01 * size));
        hits += pick == null ? 0 : 1;
      }
    }
    assertThat(hits).isGreaterThan(RAYS / 10);
  }

  private static Vec3 gaussian(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  /** The distance, the cosine at which the ray arrives, and how near it comes to a sharp edge. */
  private static double[] firstHit(Mesh mesh, Vec3 from, Vec3 way) {
    double[] best = {Double.POSITIVE_INFINITY, 1, Double.POSITIVE_INFINITY};
    for (int at = 0; at < mesh.corners().length; at += 9) {
      Vec3 a = mesh.point(mesh.corners()[at]).minus(from);
      Vec3 b = mesh.point(mesh.corners()[at + 3]).minus(from);
      Vec3 c = mesh.point(mesh.corners()[at + 6]).minus(from);
      if (way.dot(a.cross(b)) <= 0 && way.dot(b.cross(c)) <= 0 && way.dot(c.cross(a)) <= 0) {
        Vec3 normal = b.minus(a).cross(c.minus(a)).unit();
        if (normal.dot(a) / normal.dot(way) < best[0]) {
          best[0] = normal.dot(a) / normal.dot(way);
          best[1] = -normal.dot(way);
        }
      }
    }
    for (int at = 0; at < mesh.creases().length; at += 2) {
      Vec3 a = mesh.point(mesh.creases()[at]).minus(from).cross(way);
      Vec3 along = mesh.point(mesh.creases()[at + 1]).minus(from).cross(way).minus(a);
      best[2] =
          Math.min(
              best[2],
              a.plus(along.times(Math.max(0, Math.min(1, -a.dot(along) / along.dot(along)))))
                  .length());
    }
    return best;
  }
}
