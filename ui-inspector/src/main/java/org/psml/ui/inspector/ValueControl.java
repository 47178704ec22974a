package org.psml.ui.inspector;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
import org.psml.engine.tune.Knob;
import org.psml.engine.tune.Literals;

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

  static ValueControl of(Knob knob, Setter setter) {
    ValueControl control =
        switch (knob.form()) {
          case NUMBER -> new NumberControl(knob, setter);
          case TRUTH -> checkBox(setter);
          case COLOUR -> colourPicker(setter);
          case CHOICE -> choice(knob, setter);
          case TEXT -> textBox(knob, text -> Optional.of(new Literal.Words(text)), setter);
          case LIST ->
              textBox(
                  knob,
                  text -> Literals.parse(text).filter(Literal.Items.class::isInstance),
                  setter);
        };
    control.node().setAccessibleText(knob.name());
    control.node().setAccessibleHelp(knob.hint().description());
    return control;
  }

  private static ValueControl checkBox(Setter setter) {
    CheckBox box = new CheckBox();
    box.setOnAction(event -> setter.set(new Literal.Truth(box.isSelected()), null));
    return new Simple(box, value -> box.setSelected(value.equals(new Literal.Truth(true))));
  }

  private static ValueControl colourPicker(Setter setter) {
    ColorPicker picker = new ColorPicker();
    EventHandler<ActionEvent> handler =
        event -> {
          Color color = picker.getValue();
          List<Literal> parts =
              DoubleStream.of(color.getRed(), color.getGreen(), color.getBlue())
                  .<Literal>mapToObj(part -> new Literal.Numeral(Math.rint(part * 1000) / 1000))
                  .toList();
          setter.set(new Literal.Items(parts), null);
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

  private static ValueControl choice(Knob knob, Setter setter) {
    List<Literal> choices = knob.hint().choices();
    List<String> titles = choices.stream().map(Literals::show).toList();
    Dropdown dropdown =
        new Dropdown(titles, title -> setter.set(choices.get(titles.indexOf(title)), null));
    return new Simple(dropdown, value -> dropdown.showValue(Literals.show(value)));
  }

  private static ValueControl textBox(
      Knob knob, Function<String, Optional<Literal>> reader, Setter setter) {
    ValueBox box =
        new ValueBox(
            knob.name(),
            text -> {
              Optional<Literal> value = reader.apply(text);
              value.ifPresent(valid -> setter.set(valid, null));
              return value.isPresent();
            });
    return new Simple(box, value -> box.show(Literals.show(value)));
  }
}
