package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.Test;
import org.psml.app.studio.project.ProjectTemplate;
import org.psml.examples.Examples;

class FilesTest extends StudioCase {
  @Test
  void everyTemplateMakesAProjectThatDerives() {
    openWall();
    for (ProjectTemplate template : ProjectTemplate.values()) {
      dialogs.file = folder.resolve("my new " + template.name().toLowerCase(Locale.ROOT));
      choose(template.title() + "…");
      settle();
      assertThat(read(() -> bench.session.main.get())).startsWith(dialogs.file).exists();
      assertThat(read(() -> bench.session.latest().orElseThrow().diagnostics())).isEmpty();
      expect("#files", "MyNew");
    }
    assertThat(read(bench.projects::recent))
        .hasSize(ProjectTemplate.values().length + 1)
        .endsWith(main);
  }

  @Test
  void anExampleOpensAsACopyAndAFreshCopyLeavesItAlone() throws IOException {
    openWall();
    choose("Mug");
    settle();
    Path copy = read(() -> bench.session.main.get());
    Files.writeString(copy, "// mine\n" + Files.readString(copy));
    act(() -> bench.projects.openExample(Examples.all().get(1), true));
    assertThat(read(() -> bench.session.main.get()))
        .isNotEqualTo(copy)
        .content()
        .doesNotContain("// mine");
    assertThat(copy).content().startsWith("// mine");
  }

  @Test
  void theProjectPanelAndADropOpenFiles() throws IOException {
    openWall();
    robot.clickOn(showing("#files", "wall.properties"));
    eventually(() -> assertThat(bench.editor.current().get().name()).isEqualTo("wall.properties"));
    Path other =
        Files.writeString(
            main.resolveSibling("Low.psm"), WALL.replace("Wall", "Low").replace("= 4;", "= 1;"));
    act(
        () -> {
          Dragboard board =
              DragboardHelper.createDragboard(Toolkit.getToolkit().createLocalClipboard());
          board.setContent(Map.of(DataFormat.FILES, List.of(other.toFile())));
          Event.fireEvent(
              stage.getScene().getRoot(),
              new DragEvent(
                  DragEvent.DRAG_DROPPED, board, 0, 0, 0, 0, TransferMode.COPY, null, null, null));
        });
    expect("#solids", "4 solids");
  }

  @Test
  void savesByRenameAreFollowedAgainAndAgain() throws IOException {
    openWall();
    Path attributes = main.resolveSibling("wall.properties");
    for (String length : List.of("2", "0.5")) {
      Path next =
          Files.writeString(
              folder.resolve("next"),
              ATTRIBUTES.replace("length = 1;", "length = " + length + ";"));
      Files.move(next, attributes, StandardCopyOption.REPLACE_EXISTING);
      expect("#solids", length.equals("2") ? "8 solids" : "32 solids");
    }
    Files.delete(main);
    Files.writeString(main, WALL.replace("= 4;", "= 3;"));
    expect("#solids", "24 solids");
  }

  @Test
  void closingAsksAboutUnsavedText() {
    openWall();
    typeOver("4;", "2;");
    choose("Quit");
    assertThat(dialogs.questions).containsExactly("Save the changes to Wall.psm?");
    assertThat(read(stage::isShowing)).isTrue();
    dialogs.answer = "Save";
    choose("Quit");
    assertThat(read(stage::isShowing)).isFalse();
    assertThat(main).content().contains("courses = 2;");
  }

  @Test
  void layoutThemeAndScaleAreRemembered() {
    openWall();
    choose("Dark Theme");
    choose("125%");
    choose("Files and Tree");
    act(() -> stage.setWidth(1300));
    eventually(() -> assertThat(stage.getScene().getWidth()).isEqualTo(1300));
    close();
    open(null);
    assertThat(read(() -> stage.getScene().getWidth())).isEqualTo(1300);
    assertThat(read(() -> bench.display.scale.get())).isEqualTo(125);
    assertThat(read(() -> stage.getScene().lookup("#files"))).isNull();
    assertThat(read(() -> bench.viewport.picture().getPixelReader().getColor(2, 2).getBrightness()))
        .isLessThan(0.3);
  }

  @Test
  void damagedSettingsAreNoObstacle() throws IOException {
    Path settings = Files.createDirectories(home().state()).resolve("settings.properties");
    for (String damage :
        List.of("\\u12 \0\1", "scale=NaN\nwindow.width=-4\nrecent.1=\0\ndivider.code=9")) {
      Files.writeString(settings, damage);
      open(main);
      expect("#solids", "16 solids");
      close();
    }
  }

  @Test
  void controlsHaveNamesWorkFromTheKeyboardAndNoShortcutIsTakenTwice() {
    openWall();
    List<Node> unnamed =
        read(
            () ->
                stage.getScene().getRoot().lookupAll("*").stream()
                    .filter(
                        node ->
                            node instanceof ButtonBase
                                || node instanceof Slider
                                || node instanceof TextField
                                || node instanceof ComboBoxBase)
                    .filter(
                        node ->
                            node.getAccessibleText() == null
                                && !(node instanceof Labeled label
                                    && label.getText() != null
                                    && !label.getText().isEmpty()))
                    .toList());
    assertThat(unnamed).isEmpty();
    assertThat(
            read(
                () ->
                    commands().stream()
                        .map(command -> command.item().getAccelerator())
                        .filter(Objects::nonNull)
                        .toList()))
        .hasSizeGreaterThan(30)
        .doesNotHaveDuplicates();
    act(control(Slider.class, "courses")::requestFocus);
    robot.type(KeyCode.RIGHT);
    expect("#solids", "28 solids");
  }

  @Test
  void aSmallScreenShowsEveryPaneAlsoAtDoubleScale() throws IOException {
    for (int scale : List.of(100, 200)) {
      int width = scale == 100 ? 1280 : 1600;
      Files.writeString(
          Files.createDirectories(home().state()).resolve("settings.properties"),
          "window.width=" + width + "\nwindow.height=690\nscale=" + scale);
      open(main);
      for (String pane :
          List.of(".code-area", "#view", ".controls .slider", "#table", "#export", "#figures")) {
        javafx.geometry.Bounds box =
            read(
                () -> {
                  Node node = stage.getScene().lookup(pane);
                  return node.localToScene(node.getLayoutBounds());
                });
        assertThat(box.getWidth()).as(pane).isGreaterThan(pane.equals("#view") ? 300 : 60);
        assertThat(box.getMaxX()).as(pane).isLessThanOrEqualTo(width);
        assertThat(box.getMaxY()).as(pane).isLessThanOrEqualTo(690);
      }
      close();
    }
  }
}
