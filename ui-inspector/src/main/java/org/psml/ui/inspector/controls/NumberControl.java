package org.psml.ui.inspector.controls;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Wording;
import org.psml.engine.syntax.Literal;
import org.psml.engine.tune.Literals;
import org.psml.engine.tune.Parameter;
import org.psml.engine.tune.SliderRange;
import org.psml.ui.common.InvalidValueException;
import org.psml.ui.common.NumberBox;
import org.psml.ui.common.ValueBox;
import org.psml.ui.common.Widgets;

/** A slider with a number box. The box also takes values beyond the slider's ends. */
final class NumberControl implements ValueControl {
  private final Parameter parameter;
  private final Setter setter;
  private final Slider slider = new Slider();
  private final ValueBox box;
  private final HBox node;
  private @Nullable SliderRange range;
  private Object gesture = new Object();
  private boolean showing;

  NumberControl(Parameter parameter, Setter setter) {
    this.parameter = parameter;
    this.setter = setter;
    box = new NumberBox(parameter.name(), this::typed);
    slider.setAccessibleText(parameter.name());
    slider.setAccessibleHelp(parameter.hint().description());
    slider.getStyleClass().add(Styles.SMALL);
    slider.setPrefWidth(60);
    slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> grasp());
    slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> gesture = new Object());
    slider.valueProperty().addListener((unused, old, now) -> slid(now.doubleValue()));
    node = Widgets.row(Widgets.wide(slider), box);
  }

  @Override
  public Region node() {
    return node;
  }

  @Override
  public void show(Literal value) {
    box.show(Literals.show(value));
    if (value instanceof Literal.OfNumber number && !slider.isPressed()) {
      if (range == null || !range.contains(number.value())) {
        range = parameter.rangeFor(number.value());
      }
      showing = true;
      slider.setMin(range.min());
      slider.setMax(range.max());
      slider.setBlockIncrement(parameter.whole() ? Math.max(1, range.step()) : range.step());
      slider.setValue(number.value());
      showing = false;
    }
  }

  private void grasp() {
    gesture = new Object();
    slider.requestFocus();
  }

  private void slid(double value) {
    if (!showing && range != null) {
      setter.set(new Literal.OfNumber(range.snap(value)), gesture);
    }
  }

  private void typed(double value) {
    if (parameter.whole() && value != Math.rint(value)) {
      throw new InvalidValueException(
          "this is an int, so it takes a whole number, not " + Wording.number(value));
    }
    if (parameter.whole() && (int) value != value) {
      throw new InvalidValueException("this is an int, which ends at ±2,147,483,647");
    }
    setter.set(new Literal.OfNumber(value), null);
  }
}
