package org.psml.ui.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.assist.Assistant;
import org.psml.engine.base.Cancellation;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;

class FileOperationsTest {
  private static final String MAIN =
      """
      import parts.Knob;
      public class M extends ShapeGrammar {
        public static void main(String[] args) {
          rules { a :: useAttributes(style.properties, red) I(box, {@w, 1, 1}) split(x, {1, 1}) {Knob(), parts.Knob()}; }
          print(terminals("Knob").length + Knob.SIZE); // Knob
        }
      }
      """;
  private static final String KNOB =
      """
      package parts;
      public class Knob extends ShapeGrammar {
        static int SIZE = 10;
        public Knob() { rules { k :: {terminal}; } }
      }
      """;

  private final Documents documents = new Documents();
  private final FileOperations files =
      new FileOperations(documents, new Assistant(documents::texts));
  private final List<String> moves = new ArrayList<>();
  private @TempDir Path folder;
  private Path main;
  private Path knob;

  @BeforeEach
  void writeProject() throws IOException {
    main = Files.writeString(folder.resolve("M.psm"), MAIN);
    knob =
        Files.writeString(Files.createDirectory(folder.resolve("parts")).resolve("Knob.psm"), KNOB);
    Files.writeString(folder.resolve("style.properties"), "attributes red { w = 2; }");
    documents.addMoveListener((from, to) -> moves.add(from.getFileName() + ">" + to.getFileName()));
  }

  /** Runs a model as it is on disk. */
  private static void assertRuns(Path file) {
    try (Engine engine = new Engine()) {
      Outcome outcome = engine.run(Request.of(file), new Cancellation());
      assertThat(outcome.diagnostics()).isEmpty();
      assertThat(outcome.output()).containsExactly("12");
    }
  }

  @Test
  void renamingAClassMovesItsFileAndSavesItsUsersAndUndoTakesAllOfItBack() throws IOException {
    Document renamed = files.rename(knob, knob.resolveSibling("Handle.psm"));
    assertThat(knob).doesNotExist();
    assertThat(renamed.path()).hasContent(KNOB.replace("Knob", "Handle"));
    assertThat(main).hasContent(MAIN.replace("Knob", "Handle").replace("// Handle", "// Knob"));
    assertRuns(main);

    documents.undoOrRedo(renamed, true);
    assertThat(renamed.path()).doesNotExist();
    assertThat(knob).hasContent(KNOB);
    assertThat(main).hasContent(MAIN);

    documents.undoOrRedoAnywhere(false);
    assertRuns(main);
    assertThat(moves)
        .containsExactly("Knob.psm>Handle.psm", "Handle.psm>Knob.psm", "Knob.psm>Handle.psm");
    assertThat(documents.all()).hasSize(2).noneMatch(one -> one.dirty().get());
  }

  @Test
  void renamingAnAttributeFileChangesTheCodeThatLoadsIt() throws IOException {
    files.rename(folder.resolve("style.properties"), folder.resolve("my look.properties"));
    assertThat(main).content().contains("useAttributes(\"my look.properties\", red)");
    assertRuns(main);
  }

  @ParameterizedTest
  @CsvSource({
    "Taken.psm, already",
    "two words.psm, letter",
    "M.psm, in use",
    "Knob.txt, .psm",
    "../Knob.psm, folder"
  })
  void aRenameThatCannotWorkChangesNothing(String name, String reason) throws IOException {
    Files.writeString(knob.resolveSibling("Taken.psm"), "class Taken {}");
    assertThatThrownBy(() -> files.rename(knob, knob.resolveSibling(name)))
        .hasMessageContaining(reason);
    assertThat(knob).hasContent(KNOB);
    assertThat(main).hasContent(MAIN);
    assertThat(documents.all()).noneMatch(one -> one.dirty().get());
  }

  @Test
  void saveAsNamesTheClassAfterTheNewFileAndLeavesTheOldOne() throws IOException {
    Document document = documents.open(main);
    documents.typed(document, "// new\n" + MAIN, null);
    Document saved = files.saveAs(document, folder.resolve("N.psm"));
    assertThat(saved.path()).hasContent("// new\n" + MAIN.replace("class M", "class N"));
    assertThat(main).hasContent(MAIN);
    assertThat(documents.all()).containsExactly(saved);
    assertThat(saved.dirty().get()).isFalse();
    assertThat(moves).containsExactly("M.psm>N.psm");
    assertRuns(saved.path());
  }

  @Test
  void aDuplicateIsAClassOfItsOwnAndReplacesNoFile() throws IOException {
    Document copy = files.duplicate(knob, knob.resolveSibling("Pull.psm"));
    assertThat(copy.path()).hasContent(KNOB.replace("Knob", "Pull"));
    assertThatThrownBy(() -> files.duplicate(main, knob)).hasMessageContaining("already");
    assertThat(knob).hasContent(KNOB);
    files.delete(copy.path());
    assertThat(copy.path()).doesNotExist();
    assertThat(documents.all()).isEmpty();
  }
}
