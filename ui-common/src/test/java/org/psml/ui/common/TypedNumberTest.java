package org.psml.ui.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedNumberTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7,5            | 7.5
          3*2.6          | 7.8
          100.1 - 100    | 0.1
          7/2            | 3.5
          1/3*3          | 1
          -2^2           | -4
          2^-1           | 0.5
          2*(1,5+,5)     | 4
          10-2-3         | 5
          −3 × 2         | -6
          0,125          | 0.125
          1e-3           | 0.001
          sqrt(16)+0*PI  | 4
          5400123.456789 | 5400123.456789
          """)
  void aTextHasTheValueThatAPersonWouldWorkOut(String text, double value) {
    assertThat(TypedNumber.evaluate(text, Locale.US)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          " "       | type a number
          tall      | 'tall' is not a number
          3 m       | before 'm'
          3*        | missing at the end
          (1+2      | a ) is missing
          1+2)      | has no (
          1/(2-2)   | divide by zero
          1,234.5   | one decimal point or comma
          1,500     | could mean 1500 or 1.500
          1e999     | too large
          sqrt(-1)  | not a real number
          """)
  void aRefusalSaysWhy(String text, String reason) {
    assertThatThrownBy(() -> TypedNumber.evaluate(text, Locale.US))
        .isInstanceOf(InvalidValueException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void whereTheCommaIsTheDecimalSignThreePlacesAreNotAmbiguous() {
    assertThat(TypedNumber.evaluate("1,500", Locale.GERMANY)).isEqualTo(1.5);
  }

  @Test
  void anyTextHasAFiniteValueOrAReason() {
    Random random = new Random(1);
    String keys = "0199.,e+-*/^() ";
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(i % 12, 0, keys.length()).forEach(key -> text.append(keys.charAt(key)));
      try {
        assertThat(TypedNumber.evaluate(text.toString(), Locale.US)).isFinite();
      } catch (InvalidValueException refused) {
        assertThat(refused.getMessage()).isNotBlank();
      }
    }
  }
}
