package org.psml.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.psml.ui.editor.document.Document;

class AssistanceTest extends EditorWindowCase {
  private static final String STYLE =
      "attributes red {\n  wall.height = 3; // Up to the eaves\n}\n";
  private static final String USING =
      "a :: useAttributes(style.properties, red) S(size, @wall.¦height, 12) {Stairs()};";

  @Test
  void completionOpensWhileTypingAndLeadsFromAFunctionToItsAxis() {
    open("M.psm", rules("a :: ¦"));
    type("sp");
    soon(() -> assertThat(words("#completion")).contains("split(axis, {sizes})", "Cuts the sizes"));
    press("Enter");
    soon(() -> assertThat(words("#completion .proposal")).startsWith("xaxis\nyaxis"));
    soon(() -> assertThat(words(".hint-argument")).isEqualTo("axis"));
    press("Down");
    press("Tab");
    shows("a :: split(y¦\n");
    soon(() -> assertThat(visible("#completion")).isEmpty());
  }

  @Test
  void completionOpensOnRequestTakesAClickAndGivesWayToEscape() {
    open("M.psm", rules("a :: {¦};\nroof :: {};"));
    press("Ctrl+Space");
    click(".proposal", "roof");
    shows("{roof¦}");
    type(",t");
    soon(() -> assertThat(words("#completion")).contains("terminal"));
    press("Esc");
    type("\n");
    shows("{roof,t\n¦}");
  }

  @Test
  void restingThePointerShowsValuesAndProblems() {
    write("style.properties", STYLE);
    Document document = open("M.psm", rules(USING));
    derive();
    robot.moveTo(at("height"));
    soon(
        () ->
            assertThat(words("#hover")).contains("Up to the eaves", "3  in red, style.properties"));
    run(
        () ->
            documents.change(
                Map.of(document.path(), document.text().replace("S(size", "S(sise")), null));
    derive();
    robot.moveTo(at("ise,"));
    soon(() -> assertThat(words("#hover")).contains("did you mean 'size'?"));
    press("F4");
    shows("S(¦sise");
  }

  @Test
  void definitionsOpenAttributeFilesAndStdWhichCannotBeChanged() {
    write("style.properties", STYLE);
    open("M.psm", rules(USING));
    press("F12");
    shows("¦wall.height = 3");
    press("Alt+Left");
    shows("@wall.¦height");
    robot.moveTo(at("tairs()")).press(KeyCode.SHORTCUT).clickOn().release(KeyCode.SHORTCUT);
    shows("public ¦Stairs()");
    type("x\n");
    says("cannot be changed");
    shows("public ¦Stairs()");
    soon(() -> assertThat(words(".tab")).contains("Stairs.psm (read-only)"));
  }

  @Test
  void aRenameObjectsThenChangesAllFilesAndOneUndoTakesItAllBack() {
    Path style = write("style.properties", STYLE);
    open("M.psm", rules(USING));
    press("F2");
    type("1\n");
    soon(() -> assertThat(words("#objection")).contains("starts with a letter"));
    press("Backspace");
    type("up\n");
    shows("@up");
    assertThat(get(() -> documents.text(style))).contains("  up = 3;");
    assertThat(derive().model()).isNotNull();
    press("Shortcut+Z");
    soon(() -> assertThat(documents.all()).hasSize(2).noneMatch(one -> one.dirty().get()));
    press("Shortcut+Shift+Z");
    soon(
        () -> assertThat(documents.all()).hasSizeGreaterThan(1).allMatch(one -> one.dirty().get()));
  }

  @Test
  void draggingANumberWithTheShortcutKeyChangesItLiveAndIsOneStep() {
    Document document = open("M.psm", rules("a :: {};"));
    Point2D number = at("0.5");
    robot.moveTo(number);
    soon(() -> assertThat(words(".hint-advice")).contains("+drag changes"));
    robot
        .press(KeyCode.SHORTCUT)
        .press(MouseButton.PRIMARY)
        .release(KeyCode.SHORTCUT)
        .moveTo(number.add(40, 0));
    shows("size = 1.0;");
    robot.moveTo(number.add(-56, 0)).release(MouseButton.PRIMARY);
    shows("size = -0.2;");
    assertThat(get(() -> view().getSelectedText())).isEmpty();
    press("Shortcut+Z");
    soon(() -> assertThat(document.dirty().get()).isFalse());
  }

  @Test
  void escapeTakesADragBackAndTheKeysTurnANumberToo() {
    open("M.psm", rules("a :: {};"));
    Point2D number = at("0.5");
    robot
        .moveTo(number)
        .press(KeyCode.SHORTCUT)
        .press(MouseButton.PRIMARY)
        .release(KeyCode.SHORTCUT)
        .moveTo(number.add(16, 0));
    shows("size = 0.7;");
    press("Esc");
    robot.moveTo(number.add(50, 0)).release(MouseButton.PRIMARY);
    shows("size = 0.5;");
    press("Alt+Down");
    press("Alt+Down");
    shows("size = 0.3¦;");
    press("Shortcut+Z");
    shows("size = 0.5");
  }

  @Test
  void aPlainDragFromANumberSelectsAndScrollingChangesNothing() {
    Document document = open("M.psm", rules("a :: {};"));
    Point2D number = at("0.5");
    robot
        .moveTo(number)
        .scroll(3)
        .press(MouseButton.PRIMARY)
        .moveTo(number.add(80, 0))
        .release(MouseButton.PRIMARY);
    soon(() -> assertThat(view().getSelectedText()).endsWith(".5;"));
    assertThat(get(() -> document.dirty().get())).isFalse();
  }

  @Test
  void theSignatureStripFollowsAReloadFromDisk() {
    open("M.psm", rules("a :: split(x, {¦1}) {a};"));
    soon(() -> assertThat(words("#signature")).contains("split"));
    write("M.psm", rules("a :: repeat(x, {1}) {a};"));
    run(documents::syncWithDisk);
    soon(() -> assertThat(words("#signature")).contains("repeat"));
  }

  @Test
  void renamingAClassRenamesItsFileAndKeepsTheTabInFront() {
    write("M.psm", rules("a :: {Parameter()};"));
    open("Parameter.psm", "public class ¦Parameter extends ShapeGrammar { public Parameter() {} }");
    press("F2");
    type("pull\n");
    shows("class pull extends ShapeGrammar { public pull()");
    soon(() -> assertThat(view().isFocused()).isTrue());
    assertThat(get(() -> view().document.name())).isEqualTo("pull.psm");
    assertThat(folder.resolve("M.psm")).content().contains("{pull()}");
    press("Shortcut+Z");
    shows("class Parameter");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("M.psm", "Parameter.psm");
  }

  @Test
  void errorsFollowTheTextWhileNoRunHasEnded() {
    Document document = open("M.psm", rules("a :: S(sise, 1, 1) {terminal};"));
    derive();
    soon(() -> assertThat(stylesOf("sise")).contains("mark-error"));
    run(
        () -> {
          documents.typed(document, document.text().replace("S(sise, 1, 1) ", ""), null);
          assertThat(
                  IntStream.range(0, view().getLength())
                      .filter(i -> !view().underlines.at(i).isEmpty()))
              .as("the underline of deleted text")
              .isEmpty();
          editor.check(request());
        });
    soon(() -> assertThat(editor.problems()).isEmpty());
    run(
        () -> {
          documents.typed(document, document.text().replace("terminal", "brick"), null);
          editor.check(request());
        });
    soon(() -> assertThat(stylesOf("brick")).contains("mark-error"));
  }

  @Test
  void theStripShowsWhatAPathMatchesAsItIsTyped() {
    open(
        "M.psm",
        rules(
            "a :: repeat(x, {0.25}) {brick}; brick :: {bricks}; bricks :: {terminal}; } { terminals(\"bri¦\");"));
    derive();
    soon(() -> assertThat(words("#signature")).isEqualTo("Matches brick (4), bricks (4)"));
    type("ck$");
    soon(() -> assertThat(words("#signature")).isEqualTo("Matches brick (4)"));
  }
}
