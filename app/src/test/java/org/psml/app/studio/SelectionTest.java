package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.function.Predicate;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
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
  void aClickShowsAnElementsRuleNodeAndFacts() {
    replaceText("// 🧱🧱 moves everything along\n" + WALL);
    settle();
    robot.clickOn(onScreen(wall, 0.4, 0.1));
    expectBricks(LIT, 1);
    expect("#path", "site / wall / course / brick");
    expect(
        "#facts",
        "Type Box, solid Size 1 × 1 × 1 Centre -0.5, 3.5, 1 Volume 1 Appearance colour #e51a00");
    expect("#facts", "brick.length\u00a0=\u00a01");
    expectInTree("brick 1");
    CodeArea code = code();
    assertThat(read(code::getSelectedText)).startsWith("brick :: appearance").endsWith(";");
    robot.clickOn(showing("#path", "wall"));
    eventually(() -> assertThat(code.getSelectedText()).startsWith("wall :: repeat"));
    choose("Hide the Selection");
    expectBricks(RED, 15);
    robot.clickOn("Show all");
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
    robot.moveTo(showing("#table", "brick"));
    expectBricks(LIT, 16);
    robot.moveTo("#figures");
    expectBricks(LIT, 8);
    robot.write(" ");
    expectBricks(LIT, 0);
  }

  @Test
  void theTreeLoadsLazilyAndIsolatesASubtree() {
    robot.clickOn("Tree");
    expect("#tree", "site 17 · 16 room void 32 wall 16 · 16");
    assertThat(read(() -> textOf("#tree"))).doesNotContain("course");
    robot.clickOn(showing("#tree", "wall")).type(KeyCode.RIGHT);
    robot.clickOn(showing("#tree", "course"));
    expectBricks(LIT, 4);
    robot.clickOn(showing("#tree", "course"), MouseButton.SECONDARY).clickOn("Isolate");
    expectBricks(RED, 4);
    choose("Show All");
    expectBricks(RED, 16);
    robot
        .clickOn(showing("#table", "brick"), MouseButton.SECONDARY)
        .moveTo("Isolate")
        .clickOn("Hide");
    expectBricks(RED.or(LIT), 0);
  }

  @Test
  void manyChildrenAreListedInStretchesThatAPickOpens() {
    replaceText(WALL.replace("{@brick.length}", "{0.01}"));
    settle();
    robot.clickOn(onScreen(wall, 0.9, 0.9));
    expect("#path", "course / brick");
    expectInTree("brick 0.01");
    TreeView<?> tree = robot.lookup("#tree").query();
    assertThat(read(tree::getExpandedItemCount)).isBetween(100, 120);
  }

  @Test
  void aQueryLightsUpOrIsolatesAndTheTableAndExportsFollow() throws IOException {
    replaceText(WALL.replace("{course};", "{course, odd};\nodd :: {course};"));
    choose("Query…");
    eventually(() -> assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("query"));
    robot.write("odd/(", 0);
    expect("#query-result", "not a regular expression");
    robot.write("brick)", 0);
    expect("#query-result", "8 solids");
    expectBricks(LIT, 8);
    expect("#solids", "16 solids");
    robot.clickOn("#query-isolate").clickOn("#query-follow");
    expectBricks(RED, 8);
    expectBricks(LIT, 0);
    expect("#solids", "8 solids");
    choose("Table as CSV…");
    expect("#message", "Exported");
    assertThat(Files.readString(main.resolveSibling("Wall.csv")))
        .contains("brick,solid,8,8")
        .doesNotContain("room");
    robot.clickOn("#query").type(KeyCode.ESCAPE);
    expectBricks(RED, 16);
    expect("#solids", "16 solids");
  }

  @Test
  void theTableSortsShowsChangesSinceABaselineAndCopies() {
    robot.clickOn(showing("#table", "Volume")).clickOn(showing("#table", "Volume"));
    robot.clickOn(control(ToggleButton.class, "Pin as a baseline, to see changes"));
    enter(control(TextField.class, "courses"), "5");
    expect("#table", "brick 20 +4 20 +4");
    expect("#voids", "volume 40 (+8)");
    robot.clickOn(control(Button.class, "Copy for a spreadsheet"));
    assertThat(read(() -> Clipboard.getSystemClipboard().getString()))
        .startsWith("label\tkind\tcount\tvolume\tcount change\tvolume change\n")
        .contains("brick\tsolid\t20\t20\t4\t4\n");
  }
}
