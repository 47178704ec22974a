package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.derive.input.Options;
import org.psml.engine.model.ShapePath;

class LimitsTest {
  private static final String NAME = "a".repeat(60);

  private static Sandbox sandbox(String statements) {
    return new Sandbox()
        .put(
            "M.psm",
            Sandbox.model(
                Sandbox.main(statements) + "int down(int n) { return n == 0 ? 0 : down(n - 1); }"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "rules { a::repeat(x, {0.0004}){b}; b::repeat(y, {0.0004}){terminal}; } => 6,000,000 terminals",
        "for (int i = 0; i < 160000000; i++) {} => 150,000,000 loop steps",
        "print(down(30000)); => 20,000 levels",
        "for (int i = 0; i < 1000001; i++) print(\"\"); => 1,000,000 lines"
      })
  void aLimitHoldsUnlessItIsRaisedAndAgainWhenItIsLowered(String statements, String limit) {
    try (Sandbox sandbox = sandbox(statements)) {
      assertThat(sandbox.options(Options.DEFAULT.withLimits(2)).run().messages()).isEmpty();
      assertThat(sandbox.options(Options.DEFAULT).run().error().message()).contains(limit);
    }
  }

  static Stream<String> endlessPatterns() {
    return Stream.of(
        "(.*a){25}b",
        "(|)".repeat(60) + "(?!)",
        "((((){999}){999}){999}){999}b",
        "a".repeat(10_001));
  }

  @ParameterizedTest
  @MethodSource("endlessPatterns")
  void aPatternThatWouldNotEndIsStoppedAtItsQuery(String pattern) {
    Diagnostic error =
        Sandbox.ofMain("rules { " + NAME + "::{terminal}; }\nterminals(\"" + pattern + "\");")
            .error();
    assertThat(error.message()).startsWith("the path ").contains("long");
    assertThat(error.span().line()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(?i)WALL",
        "^(door|wall)$",
        "[w|)]all",
        "(?<=w)a(?!x)",
        "(l)\\1",
        "\\Qwa\\E(?i:LL)|\\)"
      })
  void meteringAPatternLeavesItsMeaning(String pattern) {
    assertThat(new ShapePath(pattern).endsIn("wall")).isTrue();
    assertThat(new ShapePath(pattern).endsIn("ball"))
        .isEqualTo(Pattern.compile(pattern).matcher("ball").find());
  }

  @Test
  void aFileThatIsTooLongIsRefusedAndTheNextEditWorks() {
    try (Sandbox sandbox = sandbox("print(1); //" + "x".repeat(2_000_000))) {
      assertThat(sandbox.run().error().message()).contains("more than 2,000,000 characters");
      assertThat(sandbox.edit("M.psm", "x".repeat(2_000_000), "").run().output())
          .containsExactly("1");
    }
  }
}
