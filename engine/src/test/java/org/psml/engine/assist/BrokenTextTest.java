package org.psml.engine.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.psml.engine.assist.edit.ScrubbableNumber;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
import org.psml.engine.base.TextChange;
import org.psml.engine.tune.Lexeme;

class BrokenTextTest {
  private static final List<String> SCRAPS =
      List.of(
          "", "/*", "*/", "//", "\"", "\\", "\n", ";", "{", "}", "(", ")", "[", "]", "::", ".", "@",
          "-", "🧱", "rules {", "int a", "=", ",", "0x", "import ", "class ");

  private static String damaged(String text, Random random) {
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + (random.nextInt(4) == 0 ? random.nextInt(60) : 0));
    return text.substring(0, start)
        + SCRAPS.get(random.nextInt(SCRAPS.size()))
        + text.substring(end);
  }

  @Test
  void tokensKeptFromEditToEditAreThoseOfAFreshReading() throws IOException {
    Random random = new Random(2);
    for (Source sample : AssistFixture.samples()) {
      TokenizedSource source = new TokenizedSource(sample);
      for (int edit = 0; edit < 12; edit++) {
        source = source.withText(damaged(source.source().text(), random));
        assertThat(source.within(0, source.source().text().length()))
            .isEqualTo(Lexeme.all(source.source()));
      }
    }
  }

  @Test
  void everyQuestionAboutDamagedTextGetsAnAnswerWithinIt() throws IOException {
    Random random = new Random(3);
    int answers = 0;
    Assistant assistant = new Assistant(Map::of);
    for (Source sample : AssistFixture.samples()) {
      TokenizedSource source = new TokenizedSource(sample);
      for (int edit = 0; edit < 15; edit++) {
        String before = source.source().text();
        source = source.withText(edit == 14 ? "" : damaged(before, random));
        int caret = TextChange.between(before, source.source().text()).insertedEnd();
        Proposals proposals = assistant.complete(source, caret);
        if (!proposals.all().isEmpty()) {
          assertThat(caret).isBetween(proposals.start(), proposals.end());
          assertThat(proposals.all().get(0).help().get().signature()).isNotBlank();
        }
        assistant.signature(source, caret);
        assistant.pathMatches(source, caret);
        List<Span> spans = new ArrayList<>(assistant.uses(source, caret));
        spans.addAll(source.bracketsAt(caret));
        assistant.hover(source, caret).ifPresent(hover -> spans.add(hover.span()));
        assistant.definition(source, caret).ifPresent(spans::add);
        ScrubbableNumber.at(source, caret).ifPresent(number -> spans.add(number.span()));
        for (Span span : spans) {
          assertThat(span.start()).isBetween(0, span.end());
          assertThat(span.end()).isLessThanOrEqualTo(span.source().text().length());
          if (span.source().path().equals(source.path())) {
            assertThat(span.source().text()).isEqualTo(source.source().text());
          }
        }
        answers += spans.size();
      }
    }
    assertThat(answers).isGreaterThan(100);
  }

  @Test
  void aBracketLeftOpenSpoilsNoPairAfterItsStatement() {
    TokenizedSource source =
        new TokenizedSource(
            new Source(Path.of("M.psm"), "class M { M() { print((1; g(\"(\"); } }"));
    assertThat(source.bracketsAt(14)).extracting(Span::start).containsExactly(14, 34);
    assertThat(source.bracketsAt(27)).extracting(Span::start).containsExactly(27, 31);
    assertThat(source.bracketsAt(21)).isEmpty();
  }
}
