package org.psml.engine.assist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
import org.psml.engine.base.TextChange;
import org.psml.engine.base.TextDiff;

class TextDiffTest {
  private static int relocated(String marked, String now) {
    Source before = new Source(Path.of("M.psm"), marked.replaceAll("[«»]", ""));
    Span span = before.span(marked.indexOf('«'), marked.indexOf('»') - 1);
    Span moved = TextDiff.relocate(span, new Source(before.path(), now));
    assertThat(moved.text()).isEqualTo(span.text());
    return moved.line();
  }

  @Test
  void aSpanFollowsItsOwnLineThroughEditsOnBothSidesAndNotACopyOfIt() {
    assertThat(relocated("a\nx;\nb\n«x;»\nc", "// 🧱🧱\na\nx;\nb\nx;\nc!")).isEqualTo(5);
    assertThat(relocated("«b :: y;»\n", "b :: x;\nb :: y;\n")).isEqualTo(2);
    assertThat(relocated("«b»;", "bb;")).isEqualTo(1);
  }

  @Test
  void theChangesTurnOneTextIntoTheOther() {
    Random random = new Random(4);
    List<String> pieces = List.of("a", "b", "c", "\n", "\n", " ", "🧱", "🧲");
    Supplier<String> texts =
        () ->
            random
                .ints(random.nextInt(40), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
    for (int round = 0; round < 2000; round++) {
      String text = texts.get();
      String after = texts.get();
      List<TextChange> changes = TextDiff.of(text, after).changes();
      for (int i = changes.size() - 1; i >= 0; i--) {
        text = changes.get(i).applyTo(text);
        assertThat(UTF_8.newEncoder().canEncode(text)).isTrue();
      }
      assertThat(text).isEqualTo(after);
    }
  }
}
