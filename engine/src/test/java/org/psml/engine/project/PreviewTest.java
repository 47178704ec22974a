package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.derive.input.Options;

/** A block and 24 crowded balls, of which an edit moves some. */
class PreviewTest {
  private static final int BALLS = 24;
  private static final String CUT =
      "terminals(\"block\").geometricBoolean(instances(\"ball\"), \"-\");";

  private final Engine engine = new Engine();
  private final Sandbox box =
      new Sandbox(Path.of("no-such-folder").toAbsolutePath(), engine)
          .options(new Options(0, 16, Map.of(), List.of(), Options.DEFAULT.limits()));
  private final double[] shifts = new double[BALLS];

  @AfterEach
  void close() {
    box.close();
  }

  private Sandbox with(String booleans) {
    String main =
        """
        double[] shifts = {%s};
        rules { block :: I(box, {4, 4, 4}) {terminal}; }
        for (int i = 0; i < shifts.length; i++) {
            rules {
                place :: T(2 * Math.cos(i) + shifts[i], Math.sin(3 * i), 2 * Math.sin(i)) I(sphere, {0.9}) {ball};
                ball :: {};
            }
        }
        %s
        """
            .formatted(Arrays.toString(shifts).replaceAll("[\\[\\]]", ""), booleans);
    return box.put("M.psm", Sandbox.model(Sandbox.main(main)));
  }

  private static double volume(Result result) {
    return result.model().root().elements().iterator().next().solid().volume();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 11, BALLS - 1})
  void eachFurtherStepOfAMovedCutterIsOneCut(int ball) {
    assertThat(with(CUT).preview().outcome().isPreview()).isFalse();
    shifts[ball] = 0.1;
    with(CUT).preview();
    shifts[ball] = 0.2;
    long before = engine.booleansComputed();
    assertThat(with(CUT).preview().outcome().isPreview()).isTrue();
    assertThat(engine.booleansComputed() - before).isEqualTo(1);
  }

  @Test
  void aPreviewFromTheCacheIsStillOneUntilTheFinalRun() {
    with(CUT).run();
    shifts[3] = 0.1;
    with(CUT).preview();
    Outcome again = box.preview().outcome();
    assertThat(again.work().derived()).isZero();
    assertThat(again.isPreview()).isTrue();

    assertThat(box.runAndCompare().outcome().isPreview()).isFalse();
    Outcome settled = box.preview().outcome();
    assertThat(settled.work().derived()).isZero();
    assertThat(settled.isPreview()).isFalse();
  }

  @Test
  void whenManyMoveThereIsNoPreview() {
    with(CUT).run();
    Arrays.fill(shifts, 0, BALLS / 2, 0.1);
    assertThat(with(CUT).preview().outcome().isPreview()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aPreviewHasTheVolumeOfTheFinalRunAndLeavesNoTraceInIt(int seed) {
    Random random = new Random(seed);
    StringBuilder booleans =
        new StringBuilder(
            "Shape block = terminals(\"block\")[0]; Shape[] balls = instances(\"ball\");");
    String operator = "-";
    for (int i = 0; i < BALLS; i++) {
      operator = random.nextInt(4) > 0 ? operator : operator.equals("-") ? "+" : "-";
      booleans.append("block.geometricBoolean(balls[%s], \"%s\");".formatted(i, operator));
    }
    if (seed % 2 == 0) {
      booleans.append("block.geometricBoolean(balls, \"&&\");");
    }
    with(booleans.toString()).run();
    for (int edit = 0; edit < 3; edit++) {
      shifts[random.nextInt(BALLS)] = random.nextDouble(-0.2, 0.2);
      shifts[random.nextInt(BALLS)] = random.nextDouble(-0.2, 0.2);
      Result preview = with(booleans.toString()).preview();
      assertThat(preview.outcome().isPreview()).isTrue();
      assertThat(volume(preview)).isCloseTo(volume(box.runAndCompare()), withinPercentage(1e-7));
    }
  }
}
