package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.event.ActionEvent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;

class InspectorTest extends StudioCase {
  private String attributes() {
    return read(() -> bench.documents.text(main.resolveSibling("wall.properties")));
  }

  private void chooseForTheGroup(String title) {
    input.click(control(MenuButton.class, "More for wall"));
    input.click(menuRow(title));
  }

  @Test
  void eachKindOfValueHasAControlThatWritesIt() {
    openWall();
    replaceText(
        WALL.replace(
            "int courses",
            """
        boolean hollow = true;
        String bond = "english"; // [english, flemish]
        String title = "Wall";
        int courses"""));
    settle();
    input.click(control(CheckBox.class, "hollow"));
    input.click(control(ComboBox.class, "bond"));
    input.click(showing(".combo-box-popup", "flemish"));
    enter(control(TextField.class, "title"), "say \"hi\"");
    eventually(
        () ->
            assertThat(bench.documents.text(main))
                .contains("hollow = false;", "bond = \"flemish\";", "title = \"say \\\"hi\\\"\";"));
    ColorPicker picker = control(ColorPicker.class, "brick.colour");
    act(
        () -> {
          picker.setValue(Color.color(0, 0.6, 0));
          picker.fireEvent(new ActionEvent());
        });
    eventually(() -> assertThat(patch(GREEN).area()).isGreaterThan(20_000));
    assertThat(attributes()).containsPattern("brick.colour = \\{0(\\.0)?, 0.6, 0(\\.0)?};");
  }

  @Test
  void aWholeGroupIsReverted() {
    openWall();
    expect(".controls", "brick length");
    enter(control(TextField.class, "brick.length"), "0.5");
    expect("#solids", "32 solids");
    chooseForTheGroup("Revert All to Saved Values");
    expect("#solids", "16 solids");
    assertThat(attributes()).isEqualTo(ATTRIBUTES);
  }

  @Test
  void aSearchLeavesTheControlsThatHaveItsWords() {
    openWall();
    choose("Search the Controls");
    eventually(() -> assertThat(stage.getScene().lookup("#control-search").isFocused()).isTrue());
    input.type("of a");
    eventually(
        () ->
            assertThat(textOf(".controls")).contains("length").doesNotContain("courses", "colour"));
    input.press(KeyCode.ESCAPE);
    expect(".controls", "courses");
  }

  @Test
  void theTableAlignsDecimalsAndShowsChangesMassesPropertiesAndReports() throws IOException {
    Files.writeString(
        main,
        WALL.replace(
            "brick :: ",
            "brick :: property(density, 2000) property(row, split_index % 2) report(laid, scope.sx) "));
    openWall();
    expect("#reports", "laid  16 · sum of 16");
    choose("Pin the Table as a Baseline");
    replaceText(
        read(() -> bench.documents.text(main)).replace("{4, courses, 3}", "{4.5, courses, 3}"));
    expectRows("brick 20 +4 18 +2");
    choose("Pin the Table as a Baseline");
    replaceText(
        read(() -> bench.documents.text(main)).replace("4.5, courses, 3}", "4, courses, 3.01}"));
    expectRows("brick 16 16.00 room 1 32.16");
    choose("Mass");
    choose("By the Property row");
    expectRows("0 8 8.00 16,000 1 8 8.00 16,000");
    choose("Centimetres");
    expect("#solids", "16 cm³ · 0.032 kg");
    assertThat(main.resolveSibling("psml-units.txt")).hasContent("cm");
    choose("By Group");
    expectRows("course 4 16");
  }

  @Test
  void changedValuesBecomeANewGroupAndTheOldOneIsAsItWas() {
    openWall();
    enter(control(TextField.class, "brick.length"), "0.5");
    expect("#solids", "32 solids");
    chooseForTheGroup("Save Values as a New Group…");
    enter(control(TextField.class, "Name of the new group"), "fine");
    expect(".groups", "fine");
    assertThat(attributes())
        .startsWith(ATTRIBUTES)
        .contains("attributes fine extends red", "brick.length = 0.5;");
    assertThat(read(() -> bench.documents.text(main))).contains("wall.properties, fine");
    expect("#solids", "32 solids");
  }
}
