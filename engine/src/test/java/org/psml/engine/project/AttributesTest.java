package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.derive.input.Options;
import org.psml.engine.syntax.Literal;

class AttributesTest {
  private final Sandbox sandbox = new Sandbox();

  @AfterEach
  void close() {
    sandbox.close();
  }

  private Result run(String attributes, String statements) {
    sandbox.put("my-set.properties", attributes);
    String members =
        "double height = 2; int count = 1; String word = \"\"; void tell() { " + statements + " }";
    sandbox.put(
        "M.psm",
        Sandbox.model(
            members
                + Sandbox.main("rules { s::useAttributes(my-set.properties, default){tell()}; }")));
    return sandbox.runAndCompare();
  }

  @Test
  void valuesAreDoublesTruthsListsAndText() {
    Result result =
        run(
            """
            /* A comment */ attributes default {
              a.n = 3; a.on = true; a.list = {1, -2.5e1, {x}}; // [1:2] A remark
              a.bare = old stone/2.jpg; a.quoted = "a; \\"b\\""; a.url = http://x/y;
            }
            """,
            """
            int n = @a.n;
            print(@a.n / 2 + " " + n / 2 + " " + (@a.on ? @a.list[1] : 0) + " " + @a.list.length + " " + @a.list);
            print(@a.bare + @a.quoted + @a.url + @a.bare.equals("x") + (@a.n == 3));
            """);
    assertThat(result.output())
        .containsExactly(
            "1.5 1 -25.0 3.0 {1.0, -25.0, {x}}", "old stone/2.jpga; \"b\"http://x/yfalsetrue");
  }

  @Test
  void changingACopyOfAListLeavesTheAttributeAlone() {
    assertThat(
            run(
                    "attributes default { c = {1, 2}; }",
                    "double[] c = @c; c[0] = 7; for (double d : @c) print(d);")
                .output())
        .containsExactly("1.0", "2.0");
  }

  @Test
  void aDefaultStandsInOnlyWhereNothingIsLoaded() {
    assertThat(
            run(
                    "attributes default { a = 1; }",
                    "double[] c = @c ?? {3, 4}; print((@a ?? 2) + \" \" + c[1]);")
                .output())
        .containsExactly("1.0 4.0");
  }

  @Test
  void aGroupExtendsAnotherThatMayStandLater() {
    assertThat(
            run(
                    "attributes default extends b { x = 1; } attributes b { x = 2; y = 3; }",
                    "print(@x + @y);")
                .output())
        .containsExactly("4.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          attributes default { x = 1,5; } => decimal comma
          attributes default { x = 1.234,5; } => decimal comma
          attributes default { x = {0,8, 0,3, 0,2}; } => decimal comma
          attributes default { x = red, green; } => outside a list
          attributes default { x = “a”; } => curly quotes
          attributes default { x = "a; } => closing quote
          attributes default { x = 1; x = 2; } => duplicate attribute
          attributes default {} attributes default {} => duplicate group
          attributes default extends a {} attributes a extends default {} => circle
          attributes default extends nothing {} => no group 'nothing'
          attributes default { x = 1 } => ';' is missing
          x = 1 => cannot start
          """)
  void aMistakeInAnAttributeFileIsNamedThere(String text, String words) {
    Diagnostic error = run(text, "").error();
    assertThat(error.message()).contains(words);
    assertThat(error.span().source().name()).isEqualTo("my-set.properties");
  }

  @Test
  void aForgottenSemicolonIsReportedOnItsOwnLine() {
    Diagnostic error = run("attributes default {\n x = 1 // remark\n y = 2;\n}", "").error();
    assertThat(error.message()).contains("';' is missing");
    assertThat(error.span().line()).isEqualTo(2);
  }

  @Test
  void optionsSetFieldsAndBeatGroups() {
    sandbox.options(
        new Options(
                0,
                64,
                Map.of(),
                List.of(new Options.Redirect("my-set.properties", "default", "other")))
            .with("x", Literal.parse("7"))
            .with("M.height", Literal.parse("2.5"))
            .with("word", Literal.parse("&&")));
    assertThat(
            run(
                    "attributes default { x = 1; y = 1; } attributes other { x = 2; y = 2; }",
                    "print(@x + \" \" + @y + \" \" + height + word);")
                .output())
        .containsExactly("7.0 2.0 2.5&&");
  }

  @Test
  void anOptionThatNamesNothingOrDoesNotFitIsRefused() {
    Map<String, Options> cases =
        Map.of(
            "did you mean 'height'", Options.DEFAULT.with("heigth", Literal.parse("1")),
            "needs an int", Options.DEFAULT.with("count", Literal.parse("1.5")),
            "needs a double", Options.DEFAULT.with("height", Literal.parse("tall")),
            "never asks",
                new Options(
                    0, 64, Map.of(), List.of(new Options.Redirect(null, "other", "default"))),
            "no group 'none'",
                new Options(
                    0, 64, Map.of(), List.of(new Options.Redirect(null, "default", "none"))));
    cases.forEach(
        (words, options) -> {
          sandbox.options(options);
          assertThatThrownBy(() -> run("attributes default {} attributes other {}", ""))
              .isInstanceOf(InvalidOptionException.class)
              .hasMessageContaining(words);
        });
  }
}
