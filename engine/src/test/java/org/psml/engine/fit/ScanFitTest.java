package org.psml.engine.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.input.Options;
import org.psml.engine.exchange.scan.Scan;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.project.Request;
import org.psml.engine.project.Sandbox;
import org.psml.engine.render.scene.SceneIndexer;
import org.psml.engine.render.view.VoidMode;
import org.psml.engine.search.Variable;
import org.psml.engine.sweep.SweepDimension;

class ScanFitTest {
  private static ScanFit fitTo(Scan scan, boolean moves) {
    try (Sandbox sandbox = new Sandbox()) {
      Request base = sandbox.put("M.psm", Cottage.TEXT).request();
      List<Variable> variables =
          IntStream.range(0, 5)
              .mapToObj(
                  i ->
                      new Variable(
                          Cottage.NAMES.get(i),
                          0.45 * Cottage.TRUTH.get(i),
                          1.8 * Cottage.TRUTH.get(i),
                          0))
              .toList();
      Function<List<Double>, Request> requests =
          values -> {
            Options options = Options.DEFAULT;
            for (int i = 0; i < 5; i++) {
              options = SweepDimension.set(options, Cottage.NAMES.get(i), values.get(i));
            }
            return base.with(options);
          };
      return new ScanFit(variables, requests, model -> model, scan, moves, false);
    }
  }

  private static void assertRecovers(ScanFit fit, long seed) {
    ScanFit.Result result = fit.run(List.of(), seed, new Cancellation(), progress -> {});
    for (int i = 0; i < 5; i++) {
      assertThat(result.progress().best().values().get(i))
          .as(Cottage.NAMES.get(i))
          .isCloseTo(Cottage.TRUTH.get(i), within(0.01));
    }
    assertThat(result.undetermined()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void fiveDimensionsAreRecoveredFromANoisyScanWithStraysAndASideMissing(int side) {
    assertRecovers(fitTo(Cottage.scan(20_000, side, side), false), side);
  }

  @Test
  void aScanInMapCoordinatesWithZUpIsPlacedAndFitted() {
    Pose away = Pose.of(Rotation.euler(0, 1.1, 0), new Vec3(452_000, 310, -5_247_000));
    Scan scan =
        Cottage.scan(20_000, -1, 7)
            .placed(Placement.Z_UP.inverse().times(away))
            .placed(Placement.Z_UP);
    try (Sandbox sandbox = new Sandbox()) {
      Model start =
          sandbox
              .put(
                  "M.psm",
                  Cottage.TEXT
                      .replace("length = 8", "length = 13")
                      .replace("depth = 9.4", "depth = 6"))
              .run()
              .model();
      assertRecovers(fitTo(scan.placed(Placement.rough(scan, start, new Cancellation())), true), 0);
    }
  }

  @Test
  void theDistanceIsToTheOutsideOfAHeapAndNotToItsJoints() {
    Model heap =
        Sandbox.ofRules(
                "s::I(box, {4, 2, 3}) repeat(x, {0.25}) repeat(y, {0.25}) repeat(z, {0.25}){terminal};")
            .model();
    VisibleSurface surface =
        new VisibleSurface(
            new SceneIndexer().index(heap, VoidMode.HIDDEN, new Cancellation()), List.of());
    Random random = new Random(3);
    for (int i = 0; i < 500; i++) {
      Vec3 point =
          new Vec3(
              random.nextDouble(-2.4, 2.4),
              random.nextDouble(-1.4, 1.4),
              random.nextDouble(-1.9, 1.9));
      double[] beyond = {
        Math.abs(point.x()) - 2, Math.abs(point.y()) - 1, Math.abs(point.z()) - 1.5
      };
      surface.measure(point, null, VisibleSurface.ALL_DIRECTIONS, 0);
      if (Arrays.stream(beyond).filter(each -> each > 0).count() <= 1) {
        assertThat(surface.distance)
            .isCloseTo(Arrays.stream(beyond).max().orElseThrow(), within(0.002));
      } else {
        assertThat(surface.distance)
            .isGreaterThanOrEqualTo(
                Math.sqrt(Arrays.stream(beyond).map(d -> d > 0 ? d * d : 0).sum()) - 1e-9);
      }
    }
  }

  @Test
  void theResidualsTellWhichLabelHasSunkAndWhatTheScanLacks() {
    try (Sandbox sandbox = new Sandbox()) {
      Options options = Options.DEFAULT;
      for (int i = 0; i < 5; i++) {
        options =
            SweepDimension.set(
                options, Cottage.NAMES.get(i), Cottage.TRUTH.get(i) + (i == 3 ? 0.1 : 0));
      }
      Model model = sandbox.put("M.psm", Cottage.TEXT).options(options).run().model();
      List<Residuals.Row> rows =
          new Residuals(model, Cottage.scan(40_000, 2, 1), false, new Cancellation()).rows();
      assertThat(rows).extracting(Residuals.Row::label).containsExactly("brick", "roof");
      assertThat(rows.get(0).median()).isCloseTo(0, within(0.004));
      // The slopes lie 0.042 too high on average, and gables and soffits, of the same label, not at
      // all.
      assertThat(rows.get(1).median()).isBetween(-0.042, -0.02);
      assertThat(rows.get(0).missing()).as("the 8 by 13 bricks of one wall").isBetween(80, 104);
    }
  }
}
