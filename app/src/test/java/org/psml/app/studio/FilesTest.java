package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.event.Event;
import javafx.scene.control.Button;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.Test;
import org.psml.app.studio.dialog.SystemDialogs;
import org.psml.app.studio.project.ProjectTemplate;
import org.psml.examples.Examples;

class FilesTest extends StudioCase {
  @Test
  void everyTemplateMakesAProjectThatDerives() {
    open(main);
    choose("Go to Files");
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
    open(main);
    choose("Mug");
    settle();
    Path copy = read(() -> bench.session.main.get());
    Files.writeString(copy, "// mine\n" + Files.readString(copy));
    act(
        () ->
            bench.projects.openExample(
                Examples.all().stream()
                    .filter(one -> one.title().equals("Mug"))
                    .findFirst()
                    .orElseThrow(),
                true));
    assertThat(read(() -> bench.session.main.get()))
        .isNotEqualTo(copy)
        .content()
        .doesNotContain("// mine");
    assertThat(copy).content().startsWith("// mine");
  }

  @Test
  void theProjectPanelAndADropOpenFiles() throws IOException {
    open(main);
    choose("Go to Files");
    input.click(showing("#files", "wall.properties"));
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
    open(main);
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
    open(main);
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
  void theListMakesDuplicatesAndDeletesFiles() {
    open(main, SystemDialogs::new);
    choose("Go to Files");
    input.click(control(Button.class, "New class"));
    input.type("Wall");
    input.press(KeyCode.ENTER);
    expect("#question", "There is a file Wall.psm already");
    enter(find("#name"), "Roof");
    expect("#files", "Roof.psm");
    assertThat(main.resolveSibling("Roof.psm")).content().contains("class Roof ");

    input.click(control(Button.class, "Duplicate the file"));
    input.press(KeyCode.ENTER);
    expect("#files", "Roof2.psm");
    assertThat(main.resolveSibling("Roof2.psm")).content().contains("class Roof2 ", "Roof2()");

    input.click(control(Button.class, "Delete the file"));
    expect("#question", "Delete Roof2.psm?");
    input.press(KeyCode.ESCAPE);
    assertThat(main.resolveSibling("Roof2.psm")).exists();
    input.click(control(Button.class, "Delete the file"));
    input.press(KeyCode.ENTER);
    eventually(() -> assertThat(textOf("#files")).contains("Roof.psm").doesNotContain("Roof2"));
    assertThat(main.resolveSibling("Roof2.psm")).doesNotExist();
  }

  @Test
  void aRenamedFileTakesItsClassAndItsUsesAlong() throws IOException {
    Path part = main.resolveSibling("Part.psm");
    Files.writeString(
        part,
        "public class Part extends ShapeGrammar { public Part() { rules { p :: {terminal}; } } }");
    Files.writeString(main, WALL.replace("{brick};", "{Part()};"));
    open(main);
    dialogs.text = "Stone";
    act(() -> bench.fileCommands.rename(part));
    dialogs.text = "Fence";
    act(() -> bench.fileCommands.rename(main));
    settle();

    Path fence = main.resolveSibling("Fence.psm");
    assertThat(dialogs.refusals).isEmpty();
    assertThat(List.of(part, main)).noneMatch(Files::exists);
    assertThat(fence).content().contains("class Fence ", "{Stone()}");
    assertThat(read(() -> bench.session.latest().orElseThrow().request().main())).isEqualTo(fence);
    assertThat(read(stage::getTitle)).startsWith("Fence");
    expect("#solids", "16 solids");
  }

  @Test
  void saveAsAndSaveProjectAsLeaveTheOriginalsAlone() {
    open(main);
    replaceText(WALL.replace("= 4;", "= 2;"));
    dialogs.file = folder.resolve("elsewhere/Low.psm");
    choose("Save As…");
    settle();
    assertThat(dialogs.file).content().contains("class Low ", "courses = 2;");
    assertThat(dialogs.file.resolveSibling("wall.properties")).hasContent(ATTRIBUTES);
    assertThat(main).hasContent(WALL);

    typeOver("2;", "3;");
    dialogs.file = folder.resolve("my own");
    choose("Save Project As…");
    expect("#solids", "12 solids");
    assertThat(read(() -> bench.session.main.get()))
        .isEqualTo(folder.resolve("my own/Low.psm"))
        .content()
        .contains("courses = 3;");
    assertThat(folder.resolve("elsewhere/Low.psm")).content().contains("courses = 2;");
    assertThat(dialogs.refusals).isEmpty();
  }

  @Test
  void aFileThatAnotherProgramDeletesShowsAsSuch() throws IOException {
    Path other = Files.writeString(main.resolveSibling("old.properties"), "");
    open(main);
    choose("Go to Files");
    expect("#files", "old.properties");
    Files.delete(other);
    Files.delete(main);
    expect("#files", "old.properties (deleted)");
    expect("#files", "Wall.psm (deleted)");
    choose("Save");
    assertThat(main).hasContent(WALL);
  }

  @Test
  void theOpenFileEventOfMacOsOpensItsFiles() throws IOException {
    Path low =
        Files.writeString(
            main.resolveSibling("Low.psm"), WALL.replace("Wall", "Low").replace("= 4;", "= 1;"));
    open(main);
    act(
        () -> {
          Application glass = Application.GetApplication();
          Application.EventHandler usual = glass.getEventHandler();
          OpenFileEvents.listen(bench.projects::open);
          glass
              .getEventHandler()
              .handleOpenFilesAction(glass, 0, new String[] {"org.psml.app.Main", low.toString()});
          glass.setEventHandler(usual);
        });
    expect("#solids", "4 solids");
    assertThat(dialogs.refusals).isEmpty();
  }
}
