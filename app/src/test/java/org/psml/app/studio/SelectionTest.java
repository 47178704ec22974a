package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.function.Predicate;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SelectionTest extends StudioCase {
  private Patch wall;

  @BeforeEach
  void lookAtTheWall() {
    openWall();
    wall = read(() -> patch(RED));
  }

  /** Looks at the wall again, after the panes have changed. */
  private void frameTheWall() {
    settle();
    choose("Front");
    settle();
    wall = read(() -> patch(RED));
  }

  /** Waits until so many of the 16 bricks have a colour. */
  private void expectBricks(Predicate<Color> colour, int count) {
    eventually(
        () ->
            assertThat(16 * patch(colour).area() / wall.area())
                .isCloseTo(count, within(0.4 + count / 40.0)));
  }

  private void expectInTree(String selected) {
    eventually(
        () ->
            assertThat(stage.getScene().lookup("#tree").lookupAll(".tree-cell"))
                .filteredOn(cell -> ((TreeCell<?>) cell).isSelected())
                .extracting(StudioCase::textOf)
                .contains(selected));
  }

  @Test
  void aClickOnAStandardBrickGoesToTheUsersRuleWithStdOneClickAway() {
    replaceText("import std.*;\n" + WALL.replace("repeat(y, {1}) {course}", "{Bricks()}"));
    settle();
    input.click(onScreen(wall, 0.41, 0.43));
    expect("#path", "site / wall / Bricks");
    assertThat(read(code()::getSelectedText)).isEqualTo("wall :: {Bricks()};");
    assertThat(read(() -> bench.documents.all().size())).isEqualTo(1);

    input.click(
        find(
            "#path .hyperlink",
            link ->
                link.getParent().getChildrenUnmodifiable().indexOf(link)
                    == link.getParent().getChildrenUnmodifiable().size() - 1));
    eventually(() -> assertThat(bench.editor.current().get().name()).isEqualTo("Bricks.psm"));
  }

  @Test
  void aRuleAtTheEndOfAFileStaysInViewWhenTheSelectionPaneTakesRoomFromTheCode() {
    replaceText("// filler\n".repeat(80) + WALL);
    settle();
    CodeArea code = code();
    act(() -> code.showParagraphAtBottom(code.getParagraphs().size() - 1));
    double before = read(code::getHeight);
    input.click(onScreen(wall, 0.4, 0.1));
    expect("#path", "site / wall / course / brick");
    eventually(() -> assertThat(code.getHeight()).isLessThan(before - 100));
    eventually(
        () -> assertThat(code.allParToVisibleParIndex(code.getCurrentParagraph())).isPresent());
  }

  @Test
  void aClickShowsAnElementsRuleNodeAndFacts() {
    choose("Files and Tree");
    frameTheWall();
    replaceText("// 🧱🧱 moves everything along\n" + WALL);
    settle();
    input.click(onScreen(wall, 0.4, 0.1));
    expectBricks(LIT, 1);
    expect("#path", "site / wall / course / brick");
    expect(
        "#facts",
        "Type Box, solid Size 1 × 1 × 1 Centre -0.5, 3.5, 1 Volume 1 Appearance colour #e51a00");
    expect("#facts", "brick.length\u00a0=\u00a01");
    expectInTree("brick 1");
    CodeArea code = code();
    assertThat(read(code::getSelectedText)).startsWith("brick :: appearance").endsWith(";");
    input.click(showing("#path", "wall"));
    eventually(() -> assertThat(code.getSelectedText()).startsWith("wall :: repeat"));
    choose("Hide the Selection");
    expectBricks(RED, 15);
    input.click(showing(".viewport-3d", "Show all"));
    expectBricks(RED, 16);
  }

  @Test
  void theCaretAndTheTableLightUpWhatTheyStandFor() {
    replaceText(WALL.replace("{course};", "{course, odd};\nodd :: {course};"));
    settle();
    CodeArea code = code();
    act(
        () -> {
          code.requestFocus();
          code.moveTo(code.getText().indexOf("odd ::"));
        });
    expectBricks(LIT, 8);
    input.moveTo(showing("#table", "brick"));
    expectBricks(LIT, 16);
    input.moveTo(find("#figures"));
    expectBricks(LIT, 8);
    input.type(" ");
    expectBricks(LIT, 0);
  }

  @Test
  void theTreeLoadsLazilyAndIsolatesASubtree() {
    choose("Go to Tree");
    frameTheWall();
    expect("#tree", "site 17 · 16 room void 32 wall 16 · 16");
    assertThat(read(() -> textOf("#tree"))).doesNotContain("course");
    input.click(showing("#tree", "wall"));
    input.press(KeyCode.RIGHT);
    input.click(showing("#tree", "course"));
    expectBricks(LIT, 4);
    input.rightClick(showing("#tree", "course"));
    input.click(menuRow("Isolate"));
    expectBricks(RED, 4);
    choose("Show All");
    expectBricks(RED, 16);
    input.rightClick(showing("#table", "brick"));
    input.click(menuRow("Hide"));
    expectBricks(RED.or(LIT), 0);
  }

  @Test
  void manyChildrenAreListedInStretchesThatAPickOpens() {
    choose("Files and Tree");
    frameTheWall();
    replaceText(WALL.replace("{@brick.length}", "{0.01}"));
    settle();
    input.click(onScreen(wall, 0.9, 0.9));
    expect("#path", "course / brick");
    expectInTree("brick 0.01");
    TreeView<?> tree = (TreeView<?>) find("#tree");
    assertThat(read(tree::getExpandedItemCount)).isBetween(100, 120);
  }

  @Test
  void aQueryLightsUpOrIsolatesAndTheTableAndExportsFollow() throws IOException {
    replaceText(WALL.replace("{course};", "{course, odd};\nodd :: {course};"));
    choose("Query…");
    frameTheWall();
    eventually(() -> assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("query"));
    input.type("odd/(");
    expect("#query-result", "not a regular expression");
    input.type("brick)");
    expect("#query-result", "8 solids");
    expectBricks(LIT, 8);
    expect("#solids", "16 solids");
    input.click(find("#query-isolate"));
    input.click(find("#query-follow"));
    expectBricks(RED, 8);
    expectBricks(LIT, 0);
    expect("#solids", "8 solids");
    choose("Table as CSV…");
    expect("#message", "Exported");
    assertThat(Files.readString(main.resolveSibling("Wall.csv")))
        .contains("brick,solid,8,8")
        .doesNotContain("room");
    input.click(find("#query"));
    input.press(KeyCode.ESCAPE);
    expectBricks(RED, 16);
    expect("#solids", "16 solids");
  }

  @Test
  void theTableSortsShowsChangesSinceABaselineAndCopies() {
    input.click(showing("#table", "Volume m³"));
    input.click(showing("#table", "Volume m³"));
    expectRows("room 1 32 brick 16 16");
    input.click(control(ToggleButton.class, "Pin as a baseline, to see changes"));
    enter(control(TextField.class, "courses"), "5");
    expectRows("room 1 40 +8 brick 20 +4 20 +4");
    expect("#voids", "40 m³ (+8)");
    choose("Copy the Table");
    assertThat(read(() -> Clipboard.getSystemClipboard().getString()))
        .startsWith("Label\tKind\tCount\tΔ Count\tVolume m³\tΔ Volume\n")
        .contains("brick\tsolid\t20\t4\t20\t4\n");
  }
}
