package org.psml.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.util.WaitForAsyncUtils;

class JournalTest {
  private static final String TEXT = "// 🧱 é = \\u0041\n\tunsaved ";

  private final Documents documents = new Documents();
  private final List<String> troubles = new CopyOnWriteArrayList<>();
  private @TempDir Path folder;
  private Path state;
  private Path file;

  /** A studio that changes a file, and then waits to be killed. */
  static final class Doomed {
    public static void main(String[] args) throws IOException {
      Documents documents = new Documents();
      try (Journal journal = new Journal(Path.of(args[0]), documents, trouble -> System.exit(1))) {
        documents.change(Map.of(Path.of(args[1]), TEXT + journal.offered().size()), null);
        System.exit(System.in.read());
      }
    }
  }

  @BeforeEach
  void start() throws IOException {
    state = folder.resolve("state");
    file = Files.writeString(folder.resolve("M.psm"), "saved");
  }

  private Journal journal() {
    return new Journal(state, documents, troubles::add);
  }

  private Path leftBehind(String base) throws IOException {
    Path journal = state.resolve("old.unsaved");
    Unsaved.write(List.of(new Unsaved(file, Unsaved.digest(base), TEXT)), journal);
    return journal;
  }

  private long journals() {
    return Stream.ofNullable(state.toFile().list())
        .flatMap(Stream::of)
        .filter(name -> name.endsWith(".unsaved"))
        .count();
  }

  @Test
  void textIsNotTakenFromAStudioThatRunsAndSurvivesItsKill() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process studio =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Doomed.class.getName(),
                state.toString(),
                file.toString())
            .start();
    try {
      WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> journals() == 1);
      try (Journal second = journal()) {
        assertThat(second.offered()).isEmpty();
      }
    } finally {
      studio.destroyForcibly().waitFor();
    }
    try (Journal next = journal()) {
      assertThat(next.offered()).containsExactly(file);
      Document restored = next.restore().get(0);
      assertThat(restored.text()).isEqualTo(TEXT + 0);
      assertThat(restored.conflicted().get()).isFalse();
      assertThat(journals()).as("the restored text is kept in its turn").isOne();
    }
    assertThat(file).hasContent("saved");
    assertThat(state).isEmptyDirectory();
  }

  @Test
  void anOfferGoesToOneStudioAndIsMadeAgainIfItIsNotAnswered() throws IOException {
    leftBehind("saved");
    try (Journal first = journal();
        Journal second = journal()) {
      assertThat(first.offered()).containsExactly(file);
      assertThat(second.offered()).isEmpty();
    }
    try (Journal later = journal()) {
      assertThat(later.offered()).containsExactly(file);
    }
  }

  @Test
  void textMadeFromAnOlderVersionOfItsFileComesBackAsAConflict() throws IOException {
    leftBehind("older");
    try (Journal journal = journal()) {
      assertThat(journal.restore().get(0).conflicted().get()).isTrue();
    }
  }

  @Test
  void theTextOfAFileThatIsGoneComesBackAndTextThatIsOnDiskIsNotOffered() throws IOException {
    leftBehind("saved");
    Files.delete(file);
    try (Journal journal = journal()) {
      journal.restore().get(0).save();
      journal.flush();
      assertThat(journals()).isZero();
    }
    leftBehind("saved");
    try (Journal journal = journal()) {
      assertThat(journal.offered()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "version=1, version=2, another version",
    "0.text, 0.te, damaged",
    "unsaved, \\u12, damaged"
  })
  void aJournalThatCannotBeReadIsLeftAlone(String old, String now, String reason)
      throws IOException {
    Path left = leftBehind("saved");
    Files.writeString(left, Files.readString(left).replace(old, now));
    try (Journal journal = journal()) {
      assertThat(journal.offered()).isEmpty();
    }
    assertThat(troubles).singleElement().asString().contains(reason);
    assertThat(left).exists();
  }

  @Test
  void aFolderThatCannotBeWrittenIsReported() throws Exception {
    Files.createFile(state);
    try (Journal journal = journal()) {
      assertThat(journal.offered()).isEmpty();
      documents.change(Map.of(file, TEXT), null);
      WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> !troubles.isEmpty());
    }
    assertThat(troubles.get(0)).contains("not safe");
  }
}
