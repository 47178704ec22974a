package org.psml.ui.inspector.controls;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.psml.engine.syntax.Literal;
import org.psml.engine.tune.Parameter;
import org.psml.engine.tune.ParameterEditor;
import org.psml.ui.common.Widgets;

/** A parameter's name, control and description, and the button that reverts it. */
final class ParameterRow extends VBox {
  private final Parameter parameter;
  private final ParameterEditor editor;
  private final ValueControl control;
  private final Button revert;

  ParameterRow(Parameter parameter, ParameterEditor editor) {
    this.parameter = parameter;
    this.editor = editor;
    control = ValueControl.of(parameter, (value, gesture) -> editor.set(parameter, value, gesture));
    revert =
        Widgets.button(
            Feather.ROTATE_CCW,
            "Revert " + parameter.name() + " to its saved value",
            () -> editor.revert(List.of(parameter)));
    Label name = Widgets.label(parameter.shortName(), "parameter-name");
    name.setTooltip(new Tooltip(parameter.name()));
    name.setLabelFor(control.node());
    getStyleClass().add("parameter");
    getChildren().add(Widgets.row(name, Widgets.wide(control.node()), revert));
    if (!parameter.hint().description().isEmpty()) {
      Label description = Widgets.label(parameter.hint().description(), "description");
      description.setWrapText(true);
      getChildren().add(description);
    }
  }

  /** Shows the value in the text, and returns whether it differs from the saved one. */
  boolean refresh() {
    Optional<Literal> value = editor.value(parameter);
    value.ifPresent(control::show);
    setDisable(value.isEmpty());
    revert.setVisible(editor.isChanged(parameter));
    return revert.isVisible();
  }
}
