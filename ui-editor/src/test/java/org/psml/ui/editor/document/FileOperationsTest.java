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
      import parts.Parameter;
      public class M extends ShapeGrammar {
        public static void main(String[] args) {
          rules { a :: useAttributes(style.properties, red) I(box, {@w, 1, 1}) split(x, {1, 1}) {Parameter(), parts.Parameter()}; }
          print(terminals("Parameter").length + Parameter.SIZE); // Parameter
        }
      }
      """;
  private static final String KNOB =
      """
      package parts;
      public class Parameter extends ShapeGrammar {
        static int SIZE = 10;
        public Parameter() { rules { k :: {terminal}; } }
      }
      """;

  private final Documents documents = new Documents();
  private final FileOperations files =
      new FileOperations(documents, new Assistant(documents::texts));
  private final List<String> moves = new ArrayList<>();
  private @TempDir Path folder;
  private Path main;
  private Path parameter;

  @BeforeEach
  void writeProject() throws IOException {
    main = Files.writeString(folder.resolve("M.psm"), MAIN);
    parameter =
        Files.writeString(
            Files.createDirectory(folder.resolve("parts")).resolve("Parameter.psm"), KNOB);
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
    Document renamed = files.rename(parameter, parameter.resolveSibling("Handle.psm"));
    assertThat(parameter).doesNotExist();
    assertThat(renamed.path()).hasContent(KNOB.replace("Parameter", "Handle"));
    assertThat(main)
        .hasContent(MAIN.replace("Parameter", "Handle").replace("// Handle", "// Parameter"));
    assertRuns(main);

    documents.undoOrRedo(renamed, true);
    assertThat(renamed.path()).doesNotExist();
    assertThat(parameter).hasContent(KNOB);
    assertThat(main).hasContent(MAIN);

    documents.undoOrRedoAnywhere(false);
    assertRuns(main);
    assertThat(moves)
        .containsExactly(
            "Parameter.psm>Handle.psm", "Handle.psm>Parameter.psm", "Parameter.psm>Handle.psm");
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
    "Parameter.txt, .psm",
    "../Parameter.psm, folder"
  })
  void aRenameThatCannotWorkChangesNothing(String name, String reason) throws IOException {
    Files.writeString(parameter.resolveSibling("Taken.psm"), "class Taken {}");
    assertThatThrownBy(() -> files.rename(parameter, parameter.resolveSibling(name)))
        .hasMessageContaining(reason);
    assertThat(parameter).hasContent(KNOB);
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
    Document copy = files.duplicate(parameter, parameter.resolveSibling("Pull.psm"));
    assertThat(copy.path()).hasContent(KNOB.replace("Parameter", "Pull"));
    assertThatThrownBy(() -> files.duplicate(main, parameter)).hasMessageContaining("already");
    assertThat(parameter).hasContent(KNOB);
    files.delete(copy.path());
    assertThat(copy.path()).doesNotExist();
    assertThat(documents.all()).isEmpty();
  }
}
