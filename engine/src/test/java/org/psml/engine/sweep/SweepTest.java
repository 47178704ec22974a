package org.psml.engine.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.derive.input.Options;
import org.psml.engine.project.Sandbox;
import org.psml.engine.syntax.Literal;

class SweepTest {
  private final Sandbox project =
      new Sandbox()
          .put("sizes.properties", "attributes small { brick.length = 1; }")
          .put(
              "M.psm",
              Sandbox.model(
                  "double length = 4; int rows = 1;"
                      + Sandbox.main(
                          """
                          rules {
                            s::useAttributes(sizes.properties, small) I(box, {length, rows, 1})
                              I(box, {1, 1, 1 + Math.random()}){wall, loose};
                            wall::repeat(x, {@brick.length}){brick};
                            brick::{terminal};
                            loose : length > 3 : {terminal};
                            loose::{};
                          }
                          """)));

  private SweepTable sweep(SweepDimension... dimensions) {
    return new Sweep(project.request(), List.of(dimensions), model -> model, new Cancellation())
        .run(share -> {});
  }

  private static List<Double> column(SweepTable table, String name) {
    return table.variants().stream().map(table.column(name)::applyAsDouble).toList();
  }

  @Test
  void valuesAreEvenAndFreeOfRoundingNoise() {
    assertThat(SweepDimension.evenly("a", 0.1, 0.4, 4).values())
        .containsExactly(0.1, 0.2, 0.3, 0.4);
    assertThat(SweepDimension.evenly("a", 3, 1, 3).values()).containsExactly(3.0, 2.0, 1.0);
    assertThat(SweepDimension.evenly("a", 3, 9, 1).values()).containsExactly(3.0);
  }

  @Test
  void everyCombinationIsDerivedWithTheLastDimensionFastest() {
    SweepTable table =
        sweep(
            SweepDimension.evenly("length", 2, 6, 3),
            SweepDimension.evenly("brick.length", 0.5, 1, 2));
    assertThat(column(table, "length")).containsExactly(2.0, 2.0, 4.0, 4.0, 6.0, 6.0);
    assertThat(column(table, "brick.count")).containsExactly(4.0, 2.0, 8.0, 4.0, 12.0, 6.0);
    assertThat(column(table, "brick.volume")).isEqualTo(column(table, "length"));
    assertThat(column(table, "loose.count")).containsExactly(0.0, 0.0, 1.0, 1.0, 1.0, 1.0);
  }

  @Test
  void eachVariantIsWhatARunOfItsOwnGives() {
    SweepTable table =
        sweep(SweepDimension.evenly("seed", 1, 5, 5), SweepDimension.evenly("rows", 1, 3, 3));
    for (Variant variant : table.variants()) {
      project.options(
          Options.DEFAULT
              .withSeed(variant.values().get(0).longValue())
              .with("rows", new Literal.OfNumber(variant.values().get(1))));
      assertThat(variant.statistics().rows())
          .isEqualTo(project.runAndCompare().model().statistics().rows());
    }
    assertThat(Set.copyOf(column(table, "loose.volume"))).hasSize(5);
  }

  @Test
  void aFailingVariantKeepsItsErrorAndTheOthersGoOn() {
    List<Variant> variants = sweep(SweepDimension.evenly("length", -1, 3, 3)).variants();
    assertThat(variants)
        .map(variant -> variant.error() != null)
        .containsExactly(true, false, false);
    assertThat(variants.get(0).statistics()).isNull();
  }

  @Test
  void anAttributeIsNoWrongNameJustBecauseSomeVariantsNeverLoadIt() {
    project.edit(
        "M.psm",
        "rules {",
        "if (length == 1) { return; } double[] a = {1, 2, 3}; double b = a[rows]; rules {");
    SweepTable table =
        sweep(
            SweepDimension.evenly("length", 1, 2, 2),
            SweepDimension.evenly("rows", 1, 3, 2),
            SweepDimension.evenly("brick.length", 1, 1, 1));
    assertThat(column(table, "brick.count")).containsExactly(0.0, 0.0, 2.0, 0.0);
    assertThat(table.variants().get(3).error()).isNotNull();
  }

  @ParameterizedTest
  @CsvSource({"lenght, 1, lenght", "rows, 1.5, rows", "seed, 0.5, whole number"})
  void aNameOrValueThatCannotBeSetIsAWrongCall(String name, double value, String words) {
    assertThatThrownBy(() -> sweep(new SweepDimension(name, List.of(1.0, value))))
        .isInstanceOf(InvalidOptionException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "brick.count<3|2",
        "brick.count <= 3|3",
        "3<length|2",
        "length>=2 && length!=4|3",
        "length=2, rows==1|1",
        "brick.volume>length|0"
      })
  void conditionsCompareColumnsAndNumbers(String text, int fitting) {
    SweepTable table =
        sweep(SweepDimension.evenly("length", 1, 5, 5), SweepDimension.evenly("rows", 1, 1, 1));
    List<SweepCondition> conditions = SweepCondition.parseAll(text);
    assertThat(table.variants())
        .filteredOn(variant -> conditions.stream().allMatch(each -> each.in(table).test(variant)))
        .hasSize(fitting);
  }

  @Test
  void progressIsToldOfEachVariantAndCancellingEndsTheSweep() {
    Cancellation cancellation = new Cancellation();
    List<Double> shares = new CopyOnWriteArrayList<>();
    Sweep sweep =
        new Sweep(
            project.request(),
            List.of(SweepDimension.evenly("length", 1, 9, 10_000)),
            model -> model,
            cancellation);
    assertThatThrownBy(
            () ->
                sweep.run(
                    share -> {
                      shares.add(share);
                      cancellation.cancel();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(shares).contains(1e-4).hasSizeLessThan(1000);
  }
}
