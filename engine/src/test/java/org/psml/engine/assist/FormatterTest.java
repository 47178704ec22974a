package org.psml.engine.assist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.psml.engine.assist.edit.SourceFormatter;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.assist.tokens.WordArgument;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.tune.Lexeme;

class FormatterTest {
  private static final String TIDY =
      """
      import std.*;

      // A comment.
      public class M extends ShapeGrammar {
          double width = -2;    // [1:9] Lined up
          int[] counts = {1, -2}; // Not lined up

          int sign(double x) { return x < 0 ? -1 : (int) +x; }

          public static void main(String[] args) {
              outer: for (int i = 0; i < 2; i++) {
                  for (Shape s : instances("a"))
                      if (!s.isVoid)
                          counts[i] -= - -i++ - 1;
                      else
                          continue outer;
                  if (i > 0) {
                      // Nothing yet.
                  } else if (i < 0) {
                      do {
                          --i;
                      } while (i > 0);
                  }
              }
              switch (counts.length) {
                  case 1:
                  case -2:
                      print(new double[] {1, 2});
                      break;
                  default:
                      print(switch (1) {
                          case 1 -> "a";
                          default -> "b";
                      });
              }
              rules {
                  a : width > 0 ? true : false : appearance(texture, textures/old-oak.png) void();
                  a :: split(x, {~1, width / 2}) T(0, @lift ?? 1,
                      0)
                      {case, /* twice */ case};
                  case :: {};
              }
          }
      }
      """;

  private static String format(String name, String text) {
    return SourceFormatter.format(new TokenizedSource(new Source(Path.of(name), text)));
  }

  @Test
  void tidyTextStaysAndItsIndentsComeBack() {
    assertThat(format("M.psm", TIDY)).isEqualTo(TIDY);
    String flat = TIDY.replaceAll("(?m)^ +", "");
    assertThat(format("M.psm", flat)).isEqualTo(TIDY);
  }

  @Test
  void crampedTextIsOpenedUp() {
    assertThat(
            format(
                "M.psm",
                "class M\n{\n\n\nM(){int a=1;\ta+=2;\n\n\n\nrules{a::I(box,{ 1,2,3 }){b};b: :{ };}\n\n}}"))
        .isEqualTo(
            """
            class M {
                M() {
                    int a = 1;
                    a += 2;

                    rules {
                        a :: I(box, {1, 2, 3}) {b};
                        b :: {};
                    }
                }
            }
            """);
    assertThat(
            format(
                "a.properties",
                "attributes a{x=-1;c={ 1,0 };t=old oak.png;}attributes b extends a{x=2;}"))
        .isEqualTo(
            "attributes a {\n    x = -1;\n    c = {1, 0};\n    t = old oak.png;\n}\nattributes b extends a { x = 2; }\n");
  }

  @Test
  void brokenTextIsRefusedWithItsPlace() {
    assertThatThrownBy(() -> format("M.psm", "class M {\nint a = ;\n}"))
        .isInstanceOfSatisfying(
            SourceError.class, error -> assertThat(error.diagnostic().span().line()).isEqualTo(2));
  }

  @Test
  void howeverTheSamplesAreSpacedTheirTokensStayAndASecondPassChangesNothing() throws IOException {
    Random random = new Random(1);
    List<Source> samples = new ArrayList<>(AssistFixture.samples());
    samples.addAll(Collections.nCopies(30, new Source(Path.of("M.psm"), TIDY)));
    for (Source sample : samples) {
      for (String text : List.of(sample.text(), respaced(sample, random))) {
        Source messy = new Source(sample.path(), text);
        Source once = new Source(sample.path(), format(sample.name(), text));
        assertThat(words(once)).as(sample.name()).isEqualTo(words(messy));
        assertThat(format(sample.name(), once.text())).as(sample.name()).isEqualTo(once.text());
      }
    }
  }

  /** The tokens with the comments, and the bare words, in which spaces would matter. */
  private static List<String> words(Source source) {
    TokenizedSource tokenizedSource = new TokenizedSource(source);
    return Stream.concat(
            Lexeme.all(source).stream().map(Lexeme::text),
            IntStream.range(0, tokenizedSource.size())
                .boxed()
                .flatMap(i -> WordArgument.at(tokenizedSource, i).stream())
                .map(WordArgument::text))
        .toList();
  }

  private static String respaced(Source source, Random random) {
    List<String> gaps =
        List.of(
            " ", " ", " ", "  ", "\t", "\n", "\n\n\n  ", " /* a */ ", "   // b\n", "\n/* c\n d */");
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (Lexeme token : Lexeme.all(source)) {
      String gap = source.text().substring(done, token.start());
      text.append(gap.contains("\n") ? "\n" : "")
          .append(gap.isEmpty() ? "" : gaps.get(random.nextInt(gaps.size())))
          .append(token.text());
      done = token.end();
    }
    return text.toString();
  }
}
