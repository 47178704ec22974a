package org.psml.engine.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.assist.edit.ScrubbableNumber;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.Source;

class ScrubbableNumberTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      f(¦3)                        # 2     # f(5)
      f(¦3)                        # 0.5   # f(3.5)
      f(0.1¦)                      # 2     # f(0.3)
      f(0.¦50)                     # 50    # f(1.00)
      f(¦1.)                       # 1     # f(2.0)
      f(¦2.5f)                     # -26   # f(-0.1f)
      f(¦-1)                       # 3     # f(2)
      f(a - ¦1)                    # -3    # f(a - -2)
      f(a-¦1)                      # -3    # f(a- -2)
      f(¦1.5e-3)                   # 1     # f(1.6e-3)
      f(0x¦FE)                     # 1.5   # f(0xff)
      f(1_0¦00)                    # 0     # f(1_000)
      int n = ¦3;                  # 1.7   # int n = 4;
      double w = ¦2;    // [1:0.25:3]  # 1     # double w = 2.25; // [1:0.25:3]
      double w = ¦2; // [1:0.25:3]     # 99    # double w = 3; // [1:0.25:3]
      """)
  void aNumberTurnsByItsLastDigitOrItsHintAndKeepsItsManner(
      String marked, double steps, String expected) {
    AssistFixture fixture = new AssistFixture(Path.of("").toAbsolutePath()).members(marked);
    assertThat(
            ScrubbableNumber.at(fixture.source, fixture.caret)
                .orElseThrow()
                .steppedBy(steps)
                .replace(";  //", "; //"))
        .contains("\n" + expected + "\n");
  }

  @Test
  void anAttributeTurnsButDigitsInANameATextOrACommentDoNot() {
    String text = "attributes a2 { x = -0.1; t = \"4\"; u = 5a; } // 6";
    TokenizedSource source = new TokenizedSource(new Source(Path.of("a.properties"), text));
    assertThat(ScrubbableNumber.at(source, text.indexOf('1')).orElseThrow().steppedBy(2))
        .contains("x = 0.1;");
    assertThat("2456".chars())
        .allMatch(digit -> ScrubbableNumber.at(source, text.indexOf(digit)).isEmpty());
  }
}
