package org.psml.ui.inspector;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.psml.engine.syntax.Literal;
import org.psml.engine.tune.Knob;
import org.psml.engine.tune.Tuner;

/** A knob's name, control and description, and the button that reverts it. */
final class KnobRow extends VBox {
  private final Knob knob;
  private final Tuner tuner;
  private final ValueControl control;
  private final Button revert;

  KnobRow(Knob knob, Tuner tuner) {
    this.knob = knob;
    this.tuner = tuner;
    control = ValueControl.of(knob, (value, gesture) -> tuner.set(knob, value, gesture));
    revert =
        Widgets.button(
            Feather.ROTATE_CCW,
            "Revert " + knob.name() + " to its saved value",
            () -> tuner.revert(List.of(knob)));
    Label name = Widgets.label(knob.shortName(), "knob-name");
    name.setTooltip(new Tooltip(knob.name()));
    name.setLabelFor(control.node());
    getStyleClass().add("knob");
    getChildren().add(Widgets.row(name, Widgets.wide(control.node()), revert));
    if (!knob.hint().description().isEmpty()) {
      Label description = Widgets.label(knob.hint().description(), "description");
      description.setWrapText(true);
      getChildren().add(description);
    }
  }

  /** Shows the value in the text, and returns whether it differs from the saved one. */
  boolean refresh() {
    Optional<Literal> value = tuner.value(knob);
    value.ifPresent(control::show);
    setDisable(value.isEmpty());
    revert.setVisible(tuner.isChanged(knob));
    return revert.isVisible();
  }
}
