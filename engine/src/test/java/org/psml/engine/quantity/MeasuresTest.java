package org.psml.engine.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.model.Model;
import org.psml.engine.model.Report;
import org.psml.engine.model.Statistics;
import org.psml.engine.project.Sandbox;

/** Areas, contacts, properties and reports, against closed forms. */
class MeasuresTest {
  private static double value(String statements) {
    return Double.parseDouble(Sandbox.ofMain(statements).output().get(0));
  }

  private static void assertFormula(String rules, String measure, String formula, double share) {
    double expected = value("double pi = Math.PI; print(" + formula + ");");
    String text =
        "double pi = Math.PI; rules { "
            + rules
            + " } Shape[] s = terminals(\"part\"); print("
            + measure
            + ");";
    assertThat(value(text)).isCloseTo(expected, within(share * Math.max(1, expected)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          I(box, {1, 2, 3})                                  | 22                              | 3
          R(0, 0, pi / 4) I(box, {1, 1, 3})                  | 14                              | 3 * Math.sqrt(2)
          I(ramp, {3, 4, 2})                                 | 12 + 24                         | 6
          I(cylinder, {2, 3})                                | 20 * pi                         | 4 * pi
          R(pi / 3, 0, 0) I(cylinder, {1, 3})                | 8 * pi                          | pi / 2 + 3 * Math.sqrt(3)
          I(cone, {3, 4})                                    | 24 * pi                         | 9 * pi
          R(1, 2, 3) I(sphere, {2})                          | 16 * pi                         | 4 * pi
          I(cylindricalfan, {2, 1, 1, pi})                   | 6 * pi + 2                      | 1.5 * pi
          I(sphere, {1}) split(phi, {~1, ~1})                | 3 * pi                          | pi
          I(sphere, {1}) split(theta, {pi / 2, ~1})          | 2 * pi                          | pi / 4
          I(prism, {1}, {0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2}) | 14                              | 3
          I(box, {4, 9, 2}) roof(pi / 4)                     | 8 + 8 * Math.sqrt(2)            | 8
          """)
  void areasAndFootprintsAreExact(String shape, String area, String footprint) {
    String rules = "a :: " + shape + " {part}; part :: {terminal};";
    assertFormula(rules, "s[0].area()", area, 1e-12);
    assertFormula(rules, "s[0].footprint()", footprint, 1e-12);
  }

  @Test
  void theyFollowBooleans() {
    String rules =
        "a :: I(box, {4, 1, 4}) I(box, {1, 9, 2}) {part, saw}; part :: {terminal}; saw :: {}; } terminals(\"part\").geometricBoolean(instances(\"saw\"), \"-\"); {";
    assertFormula(rules, "s[0].area()", "2 * 14 + 16 + 6", 1e-12);
    assertFormula(rules, "s[0].footprint()", "14", 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          I(box, {2, 1, 2}) T(1, 1, 0.5) I(box, {2, 1, 2})                        | 1.5                    | 1e-12
          I(box, {2, 1, 2}) T(0, 1, 0) R(0, pi / 4, 0) I(box, {2, 1, 2})          | 8 * (Math.sqrt(2) - 1) | 1e-12
          I(box, {1, 1, 1}) T(1, 1, 0) I(box, {1, 1, 1})                          | 0                      | 0
          I(box, {1, 1, 1}) T(0, 1.001, 0) I(box, {1, 1, 1})                      | 0                      | 0
          T(5e6, 0, 0) R(1, 2, 3) I(box, {2, 3, 4}) split(x, {~1, ~2})            | 12                     | 1e-6
          I(cylinder, {1, 2}) split(y, {~1, ~1})                                  | pi                     | 1e-6
          I(cylinder, {2, 3}) split(r, {1, 1})                                    | 6 * pi                 | 1e-6
          I(sphere, {2}) split(r, {1, 1})                                         | 4 * pi                 | 1e-5
          I(cylinder, {1, 1}) R(0, 0.3, 0) I(cylindricalring, {2, 1, 3})          | 2 * pi                 | 2e-3
          I(cylinder, {1, 1}) T(2, 0, 0) I(cylinder, {1, 1})                      | 0                      | 0
          """)
  void contactIsTheAreaOfTheFacesThatTouch(String shapes, String area, double share) {
    String rules = "a :: " + shapes + " {part}; part :: {terminal};";
    assertFormula(rules, "s[0].contact(s[1])", area, share);
    assertFormula(rules, "s[1].contact(s[0])", area, share);
  }

  @Test
  void aShapeKnowsWhatIsBelowItItsMaterialAndItsRotation() {
    assertThat(
            Sandbox.ofMain(
                    """
                    rules {
                      a :: appearance(material, wood) R(0, 0.5, 0) I(box, {4, 6, 1}) repeat(y, {3}) {storey};
                      storey :: repeat(x, {1 + split_index}) {bay};
                      bay :: {terminal};
                    }
                    Shape upper = instances("storey")[1];
                    Shape bay = upper.terminals("bay")[0];
                    System.out.printf("%d %.1f %.1f ", upper.instances("bay").length, bay.ty, bay.ry);
                    print(bay.material);
                    bay.remove();
                    print(terminals("bay").length);
                    """)
                .output())
        .containsExactly("2 1.5 0.5 wood", "5");
  }

  private static final String SHED =
      """
      a :: appearance(material, %s) property(costPerVolume, 100) I(box, {40, 1, 3}) split(z, {~1, ~1, ~1}) {row, row, back};
      row :: repeat(x, {1}) {block};
      block :: report(heavy, scope.material == "stone") {terminal};
      back :: split(x, {%s, ~1, 2}) {post, room, gone};
      post :: property(density, 500) property(costPerPiece, 7) report("posts", scope.sx) {terminal};
      room :: void();
      gone :: report("posts", 99) {terminal};
      """;

  private static String shed(String material, int post) {
    return Sandbox.model(
        Sandbox.main(
            "rules {"
                + SHED.formatted(material, post)
                + "} remove(\"gone\"); report(\"posts\", -1);"));
  }

  @Test
  void massesCostsAndReportsFollowEditsAndOnlyWhatChangedIsMeasured() {
    QuantitySurveyor surveyor = new QuantitySurveyor();
    try (Sandbox sandbox = new Sandbox()) {
      Model model = sandbox.put("M.psm", shed("stone", 1)).runAndCompare().model();
      assertThat(surveyor.survey(model, LengthUnit.M, new Cancellation()).lines().values())
          .containsExactly(
              new Measures(80, 80, 480, 80, 80 * 2400, 8000),
              new Measures(1, 1, 6, 1, 500, 107),
              new Measures(1, 37, 150, 37, Double.NaN, Double.NaN));
      assertThat(model.reports())
          .isEqualTo(Map.of("heavy", new Report(80, 80, 1, 1), "posts", new Report(2, 0, -1, 1)));
      model = sandbox.put("M.psm", shed("stone", 2)).run().model();
      assertThat(
              surveyor
                  .survey(model, LengthUnit.CM, new Cancellation())
                  .total(Statistics.Kind.SOLID)
                  .mass())
          .isCloseTo((80 * 2400 + 1000) / 1e6, within(1e-12));
      assertThat(surveyor.measured()).isEqualTo(2);
      model = sandbox.put("M.psm", shed("adobe", 2)).run().model();
      assertThat(model.reports().get("heavy").sum()).isZero();
      assertThat(
              surveyor
                  .survey(model, LengthUnit.M, new Cancellation())
                  .lines()
                  .values()
                  .iterator()
                  .next()
                  .mass())
          .isNaN();
    }
  }

  @Test
  void aChangedOutlineFileIsReadAgain(@TempDir Path folder) throws IOException {
    try (Sandbox sandbox =
        new Sandbox(folder)
            .put(
                "M.psm",
                Sandbox.model(
                    Sandbox.main(
                        "rules { a :: I(prism, {1}, loadOutlines(\"a.svg\")[0]) {terminal}; }")))) {
      double[] volumes = new double[2];
      for (int i = 0; i < 2; i++) {
        Files.writeString(
            folder.resolve("a.svg"),
            "<svg xmlns='http://www.w3.org/2000/svg'><rect width='"
                + (i + 1)
                + "0' height='10'/></svg>");
        volumes[i] = sandbox.run().elements().get(0).solid().volume();
      }
      assertThat(volumes[1]).isCloseTo(2 * volumes[0], withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "property(ifc, IfcWal)|IfcWall",
        "property(density, \"high\")|number",
        "property(density, -1)|cannot be",
        "report(a, 0.0 / 0)|finite"
      })
  void aBadValueIsAnErrorAtItsRule(String call, String words) {
    assertThat(Sandbox.ofRules("a :: " + call + " {terminal};").messages())
        .singleElement()
        .asString()
        .startsWith("M.psm:4:")
        .contains("ERROR", words);
  }
}
