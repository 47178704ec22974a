package org.psml.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HighlighterTest {
  private static List<String> tokens(String text, List<Highlighter.ColoredToken> stretches) {
    return stretches.stream()
        .filter(token -> token.kind() != Highlighter.Kind.PUNCTUATION)
        .map(token -> token.kind() + " " + text.substring(token.start(), token.end()))
        .toList();
  }

  @Test
  void aModelsTokensAreClassedAlsoAfterAnEmoji() {
    String text = "/*😀*/ int n; rules { wall::T(@a.b, 1.5, \"x\"){terminal}; # \"open";
    assertThat(tokens(text, Highlighter.model(text)))
        .containsExactly(
            "COMMENT /*😀*/",
            "TYPE int",
            "NAME n",
            "KEYWORD rules",
            "SYMBOL wall",
            "FUNCTION T",
            "ATTRIBUTE @a.b",
            "NUMBER 1.5",
            "TEXT \"x\"",
            "BUILT_IN terminal",
            "INVALID #",
            "TEXT \"open");
  }

  @Test
  void anAttributeFilesTokensAreClassed() {
    String text = "attributes a { b.c = {1, x y}; // note";
    assertThat(tokens(text, Highlighter.attributes(text)))
        .containsExactly(
            "KEYWORD attributes",
            "SYMBOL a",
            "ATTRIBUTE b.c",
            "NUMBER 1",
            "TEXT x y",
            "COMMENT // note");
  }

  @Property(tries = 300, seed = "2")
  void anyTextIsCoveredInOrder(@ForAll String text) {
    for (List<Highlighter.ColoredToken> stretches :
        List.of(Highlighter.model(text), Highlighter.attributes(text))) {
      int at = 0;
      for (Highlighter.ColoredToken token : stretches) {
        assertThat(text.substring(at, token.start())).matches("(?U)[\\s\u200B\uFEFF]*");
        assertThat(token.end()).isGreaterThan(token.start());
        at = token.end();
      }
      assertThat(text.substring(at)).matches("(?U)[\\s\u200B\uFEFF]*");
    }
  }
}
