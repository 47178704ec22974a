package org.psml.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The models and command lines of the release give what they gave then. */
class ReleasedCommandsTest {
  private static final Path RELEASE = Path.of("src/test/resources/org/psml/app/release");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  @TempDir Path folder;

  static Stream<String> commands() throws IOException {
    return Files.readAllLines(RELEASE.resolve("commands.txt")).stream()
        .filter(line -> !line.startsWith("#"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandPrintsAndWritesWhatItDid(String line) throws IOException {
    List<String> words = List.of(line.split(" ", -1));
    String name = words.get(0).replace("~", "");
    Call call =
        Call.of(
            words.stream()
                .skip(1)
                .map(word -> word.replace("M/", RELEASE + "/models/").replace("O/", folder + "/"))
                .toArray());
    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.err()).doesNotContain("warning");
    boolean exact = name.equals(words.get(0));
    assertSame(call.out(), Files.readString(RELEASE.resolve("expected/" + name + ".txt")), exact);
    if (line.contains("O/a.csv")) {
      assertSame(
          Files.readString(folder.resolve("a.csv")),
          Files.readString(RELEASE.resolve("expected/" + name + "-a.csv")),
          exact);
    }
    words.stream()
        .filter(word -> word.startsWith("O/"))
        .forEach(file -> assertThat(folder.resolve(file.substring(2))).isNotEmptyFile());
  }

  private static void assertSame(String found, String released, boolean exact) {
    if (exact) {
      assertThat(found).isEqualTo(released);
    } else {
      assertThat(wordsOf(found)).containsAll(wordsOf(released));
    }
  }

  /** Of a profile only the keys, since which rules are slowest varies. */
  private static Set<String> wordsOf(String text) {
    return Set.copyOf(
        List.of(
            NUMBER.matcher(text.replaceAll(": \"[^\"]*\"", "")).replaceAll("").split("\\W+", -1)));
  }
}
