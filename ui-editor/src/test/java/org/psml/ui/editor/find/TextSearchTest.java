package org.psml.ui.editor.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.base.TextDiff;

class TextSearchTest {
  private static String replaced(TextSearch search, String text, String replacement) {
    return new TextDiff(search.findAll(text, replacement)).applyTo(text);
  }

  @Test
  void plainTextIsNoPatternAndAPatternHasGroups() {
    assertThat(replaced(new TextSearch("É.", false, false, false), "é. éa", "$1\\"))
        .isEqualTo("$1\\ éa");
    assertThat(replaced(new TextSearch("(\\d)x", true, false, true), "1x 2X 3x", "$1\\n"))
        .isEqualTo("1\n 2X 3\n");
    assertThat(replaced(new TextSearch("^", true, false, true), "a\nb", "//"))
        .isEqualTo("//a\n//b");
  }

  @ParameterizedTest
  @CsvSource({"(, '', Unclosed", "a, $2, no group", "(.*a){20}b, '', too long"})
  void aBadOrRunawayPatternIsRefused(String pattern, String replacement, String reason) {
    assertThatThrownBy(
            () -> new TextSearch(pattern, true, false, true).findAll("a".repeat(60), replacement))
        .isInstanceOf(TextSearch.InvalidSearchException.class)
        .hasMessageContaining(reason);
  }
}
