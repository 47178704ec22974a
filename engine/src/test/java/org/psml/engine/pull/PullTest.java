package org.psml.engine.pull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Lineage;
import org.psml.engine.model.Model;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Sandbox;
import org.psml.engine.render.ElementPicker;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.scene.SceneIndexer;
import org.psml.engine.render.view.RenderOptions;
import org.psml.engine.render.view.VoidMode;
import org.psml.engine.tune.ParameterSection;

/** Pulls, whose outcome is measured by rays and not by the tracker that led them. */
class PullTest {
  private static final String SHED =
      Sandbox.model(
          """
          double length = 6;
          double height = 2.5; // [1:0.25:4]
          double pitch = 0.5;
          double size = 1;
          double radius = 0.4;
          double depth = 3 * size;
          """
              + Sandbox.main(
                  """
                  assert length < 15 : "too long";
                  rules {
                      site::S(1, 1, 1) T(0, height / 2, 0) I(box, {length, height, depth})
                          T(0, height + 5, 0) I(box, {length, 10, depth})
                          T(0, 0.35, 9) I(cylinder, {radius * radius, 0.7}) T(0, size / 2, -9) I(box, {size, size, size})
                          {walls, top, barrel, crate};
                      walls::repeat(y, {0.3}){course};
                      course::repeat(x, {0.7}, split_index % 2 * 0.35){brick};
                      top::roof(pitch){tiles};
                      brick::{terminal}; tiles::{terminal}; barrel::{terminal}; crate::{terminal};
                  }
                  """));

  private static final Engine ENGINE = new Engine();
  private static final EffectFinder FINDER = new EffectFinder();

  private static Outcome derive(String text) {
    try (Sandbox sandbox = new Sandbox()) {
      return sandbox.put("M.psm", text).run().outcome();
    }
  }

  /** What is met from far out along a direction, on the way to a point. */
  private static ElementPicker.Pick look(Model model, Vec3 at, Vec3 outward) {
    Scene scene = new SceneIndexer().index(model, VoidMode.HIDDEN, new Cancellation());
    return ElementPicker.pick(
        scene, RenderOptions.DEFAULT, at.plus(outward.times(50)), outward.times(-1));
  }

  private static FaceTracker grab(Outcome outcome, Vec3 at, Vec3 outward) {
    ElementPicker.Pick hit = look(outcome.model(), at, outward);
    return new FaceTracker(
        outcome.model(),
        Lineage.of(outcome.model(), hit.trail()).orElseThrow(),
        hit.point(),
        hit.normal());
  }

  private static List<Effect> effects(Outcome outcome, FaceTracker tracker) {
    List<Effect> effects = new CopyOnWriteArrayList<>();
    FINDER.find(outcome, ParameterSection.of(outcome), tracker, new Cancellation(), effects::add);
    return effects.stream().sorted(Effect.BEST_FIRST).toList();
  }

  private static Model settle(Pull pull, double target) {
    pull.aim(target, 1e-3);
    Model model = null;
    for (double last = Double.NaN, value = pull.next(); value != last; value = pull.next()) {
      model =
          ENGINE.run(pull.effect().candidate().requests().apply(value), new Cancellation()).model();
      pull.record(value, model);
      last = value;
    }
    return model;
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0.5, 0.2, 1, 0, 0, length",
    "0, 0.2, 9, 1, 0, 0, radius",
    "0.1, 0.3, 9, 0, 1, 0, the number at",
    "0.1, 0.1, -9, 0, 1, 0, size",
    "0.1, 2, 0.9, 0, 1, 0, pitch"
  })
  void afterAPullTheFaceIsWhereItWasPulledToOrAtAStatedLimit(
      double x, double y, double z, double dx, double dy, double dz, String title) {
    Outcome outcome = derive(SHED);
    FaceTracker tracker = grab(outcome, new Vec3(x, y, z), new Vec3(dx, dy, dz));
    Face face = tracker.first();
    Effect best = effects(outcome, tracker).get(0);
    assertThat(best.candidate().title()).startsWith(title);
    Random random = new Random(1);
    Pull pull = new Pull(best, tracker, false);
    int exact = 0;
    for (int i = 0; i < 12; i++) {
      double target = random.nextDouble(-0.12, 0.3) * (title.equals("length") ? 10 : 1);
      Model model = settle(pull, target);
      if (pull.limit() == Pull.Limit.NONE) {
        exact++;
        assertThat(
                look(model, face.point(), face.normal())
                    .point()
                    .minus(face.point())
                    .dot(face.normal()))
            .isCloseTo(target, within(0.003));
      }
    }
    assertThat(exact).isGreaterThan(9);
  }

  @Test
  void aPullStopsWhereTheModelFails() {
    Outcome outcome = derive(SHED);
    FaceTracker tracker = grab(outcome, new Vec3(0, 0.5, 0.2), new Vec3(1, 0, 0));
    Pull pull = new Pull(effects(outcome, tracker).get(0), tracker, false);
    assertThat(
            look(settle(pull, 20), Vec3.ZERO.plus(new Vec3(0, 0.5, 0.2)), new Vec3(1, 0, 0))
                .point()
                .x())
        .isCloseTo(7.5, within(0.01));
    assertThat(pull.limit()).isEqualTo(Pull.Limit.FAILURE);
  }

  @Test
  void aPullKeepsToTheRangeAndTheStepOfASlider() {
    Outcome outcome = derive(SHED.replace("top::roof(pitch){tiles};", "top::{};"));
    FaceTracker tracker = grab(outcome, new Vec3(0.1, 0, 0.2), new Vec3(0, 1, 0));
    Pull pull = new Pull(effects(outcome, tracker).get(0), tracker, false);
    settle(pull, 0.8);
    assertThat(List.of(pull.next(), pull.limit())).containsExactly(3.25, Pull.Limit.STEP);
    settle(pull, 7);
    assertThat(List.of(pull.next(), pull.limit())).containsExactly(4.0, Pull.Limit.RANGE);
  }

  @Test
  void aThicknessIsReachedThroughAFieldThatIsSquared() {
    Outcome outcome = derive(SHED);
    FaceTracker tracker = grab(outcome, new Vec3(0, 0.2, 9), new Vec3(1, 0, 0));
    Pull pull = new Pull(effects(outcome, tracker).get(0), tracker, true);
    settle(pull, 2.88);
    assertThat(pull.next()).isCloseTo(1.2, within(0.002));
  }

  @Test
  void whatOnlyTheStandardGrammarsDecideHasNoCandidate() {
    Outcome outcome =
        derive("import std.*;\n" + Sandbox.model(Sandbox.main("rules { s::{Door()}; }")));
    assertThat(effects(outcome, grab(outcome, new Vec3(0.1, 0.1, 0), new Vec3(0, 0, 1)))).isEmpty();
  }
}
