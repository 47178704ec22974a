package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.event.ActionEvent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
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
  void changedValuesBecomeANewGroupAndTheOldOneIsAsItWas() {
    openWall();
    enter(control(TextField.class, "brick.length"), "0.5");
    expect("#solids", "32 solids");
    chooseForTheGroup("Save Values as a New Group…");
    eventually(() -> assertThat(robot.lookup(".dialog-pane .text-field").queryAll()).hasSize(1));
    act(
        () -> {
          robot.lookup(".dialog-pane .text-field").queryTextInputControl().setText("fine");
          robot.lookup("OK").queryButton().fire();
        });
    expect(".groups", "fine");
    assertThat(attributes())
        .startsWith(ATTRIBUTES)
        .contains("attributes fine extends red", "brick.length = 0.5;");
    assertThat(read(() -> bench.documents.text(main))).contains("wall.properties, fine");
    expect("#solids", "32 solids");
  }
}
