package org.psml.engine.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.derive.input.Options;
import org.psml.engine.project.Request;
import org.psml.engine.project.Sandbox;
import org.psml.engine.search.SearchProgress;
import org.psml.engine.search.Trial;
import org.psml.engine.search.Variable;
import org.psml.engine.statics.StaticsOptions;
import org.psml.engine.sweep.SweepDimension;

/** Searches whose answers calculus or counting gives. */
class DesignSearchTest {
  private static SearchProgress search(
      String members, long seed, Goal goal, Variable... variables) {
    try (Sandbox sandbox = new Sandbox()) {
      Request base = sandbox.put("M.psm", Sandbox.model(members)).request();
      Function<List<Double>, Request> requests =
          values -> {
            Options options = Options.DEFAULT;
            for (int i = 0; i < variables.length; i++) {
              options = SweepDimension.set(options, variables[i].name(), values.get(i));
            }
            return base.with(options);
          };
      return new DesignSearch(
              List.of(variables), requests, model -> model, goal, StaticsOptions.DEFAULT)
          .run(seed, new Cancellation(), progress -> {});
    }
  }

  private static Variable any(String name, double low, double high) {
    return new Variable(name, low, high, 0);
  }

  private static final String CRATE =
      "double a = 1; double b = 1; double c = 1; int n = 1;"
          + Sandbox.main(
              "assert a < 7 : \"too long\"; report(\"lids\", a * c);"
                  + "rules { crate::property(costPerVolume, 3) I(box, {a, b, c}){terminal}; }");

  private static SearchProgress crate(
      long seed, String formula, boolean maximises, String... conditions) {
    return search(
        CRATE,
        seed,
        Goal.parse(formula, maximises, List.of(conditions)),
        any("a", 0.3, 9),
        any("b", 0.3, 9),
        any("c", 0.3, 9));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2})
  void theOpenCrateOfLeastSurfaceIsHalfACubeThoughSomeVariantsFail(long seed) {
    SearchProgress end = crate(seed, "crate.area - lids.sum", false, "crate.volume >= 11");
    assertThat(end.best().value()).isCloseTo(3 * Math.pow(22, 2 / 3.0), withinPercentage(0.01));
    assertThat(end.best().values().get(1)).isCloseTo(Math.cbrt(22) / 2, withinPercentage(2));
    assertThat(end.failed()).isPositive();
  }

  @Test
  void theSameSeedGivesTheSameAnswerAfterTheSameVariants() {
    SearchProgress one = crate(5, "crate.cost", true, "crate.area <= 20");
    SearchProgress other = crate(5, "crate.cost", true, "crate.area <= 20");
    assertThat(other.best().values()).isEqualTo(one.best().values());
    assertThat(other.variants()).isEqualTo(one.variants());
    assertThat(-one.best().value()).isCloseTo(3 * Math.pow(20 / 6.0, 1.5), withinPercentage(0.01));
  }

  @Test
  void anEqualityIsMet() {
    assertThat(crate(0, "crate.area", false, "crate.volume == 27").best().value())
        .isCloseTo(54, withinPercentage(0.1));
  }

  @Test
  void conditionsThatNothingMeetsLeaveTheNearestMiss() {
    Trial best = crate(0, "a", false, "b * c > 100").best();
    assertThat(best.isFeasible()).isFalse();
    assertThat(best.values().subList(1, 3)).containsExactly(9.0, 9.0);
  }

  @Test
  void wholeNumbersAreFoundTogetherWithTheOthers() {
    Goal goal = Goal.parse("n * 0.37 + a", false, List.of("n * a >= 20"));
    Trial best = search(CRATE, 0, goal, Variable.whole("n", 1, 40), any("a", 0.3, 6.9)).best();
    assertThat(best.values().get(0)).isEqualTo(7);
    assertThat(best.values().get(1)).isCloseTo(20 / 7.0, within(0.001));
  }

  @Test
  void theStepsOfARepeatAreClimbed() {
    String wall =
        "double a = 1;"
            + Sandbox.main(
                "rules { w::I(box, {a, 1, 1}) repeat(x, {0.7}){brick}; brick::{terminal}; }");
    Trial best =
        search(wall, 0, Goal.parse("a", true, List.of("brick.count <= 9")), any("a", 1, 30)).best();
    assertThat(best.values().get(0)).isCloseTo(6.3, within(0.002));
  }

  @Test
  void theSlenderestPostThatTakesATiltFollowsFromTheStatics() {
    String post = "double a = 1;" + Sandbox.main("rules { post::I(box, {a, 3, 1}){terminal}; }");
    Trial best =
        search(
                post,
                0,
                Goal.parse("post.volume", false, List.of("stands && tilt >= 10")),
                any("a", 0.1, 2))
            .best();
    assertThat(best.values().get(0))
        .isCloseTo(3 * Math.tan(Math.toRadians(10)), withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "crat.volume | did you mean 'crate.volume'",
        "crate.mass | property(density",
        "2 * (a + b | expected ) at column 11",
        "a b | column 3",
        "cube(a) | no function 'cube'"
      })
  void aBadFormulaSaysWhatIsWrong(String formula, String message) {
    assertThatThrownBy(() -> crate(0, formula, false))
        .isInstanceOf(InvalidOptionException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 - 2 - 3 | -4",
        "-2^2 | -4",
        "2^3^2 | 512",
        "7 / 2 * 4 | 14",
        "max(1, Math.sqrt(x)) + .5e1 | 8",
        "\"a b\".sum | 9"
      })
  void arithmeticIsAsOnPaper(String formula, double value) {
    assertThat(Goal.parse(formula, false, List.of()).formula().value(name -> 9)).isEqualTo(value);
  }
}
