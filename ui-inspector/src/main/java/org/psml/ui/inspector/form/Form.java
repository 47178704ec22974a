package org.psml.ui.inspector.form;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.psml.engine.base.Wording;
import org.psml.ui.common.NumberBox;
import org.psml.ui.common.ValueBox;
import org.psml.ui.common.Widgets;

/** The settings of an analysis, as named fields that wrap into as many rows as they need. */
public final class Form extends FlowPane {
  private final String prefix;

  /** The id of each field is the prefix, a dash and its name. */
  public Form(String prefix) {
    this.prefix = prefix;
    getStyleClass().add("form");
  }

  public <T extends Node> T add(String name, T field, String unit) {
    field.setId(prefix + "-" + name.toLowerCase(Locale.ROOT).replace(' ', '-'));
    field.setAccessibleText(name);
    HBox row = Widgets.row(Widgets.label(name, "key"), field);
    if (!unit.isEmpty()) {
      row.getChildren().add(Widgets.label(unit, "unit"));
    }
    getChildren().add(row);
    return field;
  }

  /**
   * A box for a number in some settings.
   *
   * @param with gives the settings with another number, or refuses it by an exception
   */
  public <S> void addNumber(
      String name,
      String unit,
      ObjectProperty<S> settings,
      ToDoubleFunction<S> number,
      BiFunction<S, Double, S> with) {
    NumberBox box =
        add(
            name,
            new NumberBox(name, value -> settings.set(with.apply(settings.get(), value))),
            unit);
    box.show(Wording.rounded(number.applyAsDouble(settings.get()), 6));
    settings.addListener(
        (unused, old, now) -> box.show(Wording.rounded(number.applyAsDouble(now), 6)));
  }

  /** A box for a text, which the listener may refuse by an exception. */
  public ValueBox addText(String name, String prompt, int columns, Consumer<String> onEntered) {
    ValueBox[] box = new ValueBox[1];
    box[0] =
        new ValueBox(
            name,
            text -> {
              onEntered.accept(text.strip());
              box[0].show(text);
            });
    box[0].setPromptText(prompt);
    box[0].setPrefColumnCount(columns);
    return add(name, box[0], "");
  }
}
