package org.psml.engine.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.psml.engine.base.Change;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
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
    for (Source sample : Desk.samples()) {
      Code code = new Code(sample);
      for (int edit = 0; edit < 12; edit++) {
        code = code.withText(damaged(code.source().text(), random));
        assertThat(code.within(0, code.source().text().length()))
            .isEqualTo(Lexeme.all(code.source()));
      }
    }
  }

  @Test
  void everyQuestionAboutDamagedTextGetsAnAnswerWithinIt() throws IOException {
    Random random = new Random(3);
    Assistant assistant = new Assistant(Map::of);
    for (Source sample : Desk.samples()) {
      Code code = new Code(sample);
      for (int edit = 0; edit < 15; edit++) {
        String before = code.source().text();
        code = code.withText(edit == 14 ? "" : damaged(before, random));
        int caret = Change.between(before, code.source().text()).insertedEnd();
        Proposals proposals = assistant.complete(code, caret);
        if (!proposals.all().isEmpty()) {
          assertThat(caret).isBetween(proposals.start(), proposals.end());
          assertThat(proposals.all().get(0).help().get().signature()).isNotNull();
        }
        assistant.signature(code, caret);
        List<Span> spans = new ArrayList<>(assistant.uses(code, caret));
        spans.addAll(code.bracketsAt(caret));
        assistant.hover(code, caret).ifPresent(hover -> spans.add(hover.span()));
        assistant.definition(code, caret).ifPresent(spans::add);
        Dial.at(code, caret).ifPresent(dial -> spans.add(dial.span()));
        assertThat(spans).allMatch(span -> span.text().length() == span.end() - span.start());
      }
    }
  }

  @Test
  void aBracketLeftOpenSpoilsNoPairAfterItsStatement() {
    Code code = new Code(new Source(Path.of("M.psm"), "class M { M() { print((1; g(\"(\"); } }"));
    assertThat(code.bracketsAt(14)).extracting(Span::start).containsExactly(14, 34);
    assertThat(code.bracketsAt(27)).extracting(Span::start).containsExactly(27, 31);
    assertThat(code.bracketsAt(21)).isEmpty();
  }
}
