package org.psml.ui.inspector.controls;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.psml.engine.syntax.Literal;
import org.psml.engine.tune.Literals;
import org.psml.engine.tune.Parameter;
import org.psml.ui.common.Dropdown;
import org.psml.ui.common.InvalidValueException;
import org.psml.ui.common.ValueBox;

/** The control of one value. */
interface ValueControl {
  /** Takes the user's values. Those with one gesture, such as a drag, are one step to undo. */
  interface Setter {
    void set(Literal value, @Nullable Object gesture);
  }

  Region node();

  /** Shows the value that the text has. */
  void show(Literal value);

  /** A control made of a node and the way to update it. */
  record Simple(Region node, Consumer<Literal> updater) implements ValueControl {
    @Override
    public void show(Literal value) {
      updater.accept(value);
    }
  }

  static ValueControl of(Parameter parameter, Setter setter) {
    ValueControl control =
        switch (parameter.controlType()) {
          case NUMBER -> new NumberControl(parameter, setter);
          case TRUTH -> checkBox(setter);
          case COLOUR -> colourPicker(setter);
          case CHOICE -> choice(parameter, setter);
          case TEXT -> textBox(parameter, Literal.OfText::new, setter);
          case LIST -> textBox(parameter, ValueControl::parseList, setter);
        };
    control.node().setAccessibleText(parameter.name());
    control.node().setAccessibleHelp(parameter.hint().description());
    return control;
  }

  private static ValueControl checkBox(Setter setter) {
    CheckBox box = new CheckBox();
    box.setOnAction(event -> setter.set(new Literal.OfBoolean(box.isSelected()), null));
    return new Simple(box, value -> box.setSelected(value.equals(new Literal.OfBoolean(true))));
  }

  private static ValueControl colourPicker(Setter setter) {
    ColorPicker picker = new ColorPicker();
    EventHandler<ActionEvent> handler =
        event -> {
          Color color = picker.getValue();
          List<Literal> parts =
              DoubleStream.of(color.getRed(), color.getGreen(), color.getBlue())
                  .<Literal>mapToObj(part -> new Literal.OfNumber(Math.rint(part * 1000) / 1000))
                  .toList();
          setter.set(new Literal.OfList(parts), null);
        };
    return new Simple(
        picker,
        value -> {
          double[] parts =
              Arrays.stream(Literals.numbers(value))
                  .map(part -> Math.max(0, Math.min(1, part)))
                  .toArray();
          picker.setOnAction(null);
          picker.setValue(
              parts.length == 3 ? Color.color(parts[0], parts[1], parts[2]) : Color.WHITE);
          picker.setOnAction(handler);
        });
  }

  private static ValueControl choice(Parameter parameter, Setter setter) {
    List<Literal> choices = parameter.hint().choices();
    List<String> titles = choices.stream().map(Literals::show).toList();
    Dropdown dropdown =
        new Dropdown(titles, title -> setter.set(choices.get(titles.indexOf(title)), null));
    return new Simple(dropdown, value -> dropdown.showValue(Literals.show(value)));
  }

  private static Literal parseList(String text) {
    return Literals.parse(text)
        .filter(Literal.OfList.class::isInstance)
        .orElseThrow(() -> new InvalidValueException("write a list in braces, as in {1, 2.5, 3}"));
  }

  private static ValueControl textBox(
      Parameter parameter, Function<String, Literal> parser, Setter setter) {
    ValueBox box = new ValueBox(parameter.name(), text -> setter.set(parser.apply(text), null));
    return new Simple(box, value -> box.show(Literals.show(value)));
  }
}
