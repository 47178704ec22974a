package org.psml.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  private static String replaced(Search search, String text, String replacement) {
    return Search.applied(search.in(text, replacement), text);
  }

  @Test
  void plainTextIsNoPatternAndAPatternHasGroups() {
    assertThat(replaced(new Search("É.", false, false, false), "é. éa", "$1\\"))
        .isEqualTo("$1\\ éa");
    assertThat(replaced(new Search("(\\d)x", true, false, true), "1x 2X 3x", "$1\\n"))
        .isEqualTo("1\n 2X 3\n");
    assertThat(replaced(new Search("^", true, false, true), "a\nb", "//")).isEqualTo("//a\n//b");
  }

  @ParameterizedTest
  @CsvSource({"(, '', Unclosed", "a, $2, no group", "(.*a){20}b, '', too long"})
  void aBadOrRunawayPatternIsRefused(String pattern, String replacement, String reason) {
    assertThatThrownBy(() -> new Search(pattern, true, false, true).in("a".repeat(60), replacement))
        .isInstanceOf(Search.Invalid.class)
        .hasMessageContaining(reason);
  }
}
