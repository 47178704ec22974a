package org.psml.ui.editor.recovery;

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
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.Documents;
import org.psml.ui.editor.document.UnsavedText;
import org.testfx.util.WaitForAsyncUtils;

class RecoveryJournalTest {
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
      try (RecoveryJournal journal =
          new RecoveryJournal(Path.of(args[0]), documents, trouble -> System.exit(1))) {
        documents.change(Map.of(Path.of(args[1]), TEXT + journal.recoverableFiles().size()), null);
        System.exit(System.in.read());
      }
    }
  }

  @BeforeEach
  void start() throws IOException {
    state = folder.resolve("state");
    file = Files.writeString(folder.resolve("M.psm"), "saved");
  }

  private RecoveryJournal journal() {
    return new RecoveryJournal(state, documents, troubles::add);
  }

  private Path leftBehind(String base) throws IOException {
    Path journal = state.resolve("old.unsaved");
    UnsavedText.write(List.of(new UnsavedText(file, UnsavedText.digest(base), TEXT)), journal);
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
      try (RecoveryJournal second = journal()) {
        assertThat(second.recoverableFiles()).isEmpty();
      }
    } finally {
      studio.destroyForcibly().waitFor();
    }
    try (RecoveryJournal next = journal()) {
      assertThat(next.recoverableFiles()).containsExactly(file);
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
    try (RecoveryJournal first = journal();
        RecoveryJournal second = journal()) {
      assertThat(first.recoverableFiles()).containsExactly(file);
      assertThat(second.recoverableFiles()).isEmpty();
    }
    try (RecoveryJournal later = journal()) {
      assertThat(later.recoverableFiles()).containsExactly(file);
    }
  }

  @Test
  void textMadeFromAnOlderVersionOfItsFileComesBackAsAConflict() throws IOException {
    leftBehind("older");
    try (RecoveryJournal journal = journal()) {
      assertThat(journal.restore().get(0).conflicted().get()).isTrue();
    }
  }

  @Test
  void theTextOfAFileThatIsGoneComesBackAndTextThatIsOnDiskIsNotOffered() throws IOException {
    leftBehind("saved");
    Files.delete(file);
    try (RecoveryJournal journal = journal()) {
      journal.restore().get(0).save();
      journal.flush();
      assertThat(journals()).isZero();
    }
    leftBehind("saved");
    try (RecoveryJournal journal = journal()) {
      assertThat(journal.recoverableFiles()).isEmpty();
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
    try (RecoveryJournal journal = journal()) {
      assertThat(journal.recoverableFiles()).isEmpty();
    }
    assertThat(troubles).singleElement().asString().contains(reason);
    assertThat(left).exists();
  }

  @Test
  void aFolderThatCannotBeWrittenIsReported() throws Exception {
    Files.createFile(state);
    try (RecoveryJournal journal = journal()) {
      assertThat(journal.recoverableFiles()).isEmpty();
      documents.change(Map.of(file, TEXT), null);
      WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> !troubles.isEmpty());
    }
    assertThat(troubles.get(0)).contains("not safe");
  }
}
