package org.psml.ui.inspector;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.psml.engine.syntax.Literal;
import org.psml.engine.tune.Knob;
import org.psml.engine.tune.Literals;
import org.psml.engine.tune.Range;

/** A slider with a number box. The box also takes values beyond the slider's ends. */
final class NumberControl implements ValueControl {
  private final Knob knob;
  private final Setter setter;
  private final Slider slider = new Slider();
  private final ValueBox box;
  private final HBox node;
  private @Nullable Range range;
  private Object gesture = new Object();
  private boolean showing;

  NumberControl(Knob knob, Setter setter) {
    this.knob = knob;
    this.setter = setter;
    box = new ValueBox(knob.name(), this::typed);
    box.getStyleClass().add("number");
    slider.setAccessibleText(knob.name());
    slider.setAccessibleHelp(knob.hint().description());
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
    if (value instanceof Literal.Numeral number && !slider.isPressed()) {
      if (range == null || !range.holds(number.value())) {
        range = knob.rangeFor(number.value());
      }
      showing = true;
      slider.setMin(range.min());
      slider.setMax(range.max());
      slider.setBlockIncrement(knob.whole() ? Math.max(1, range.step()) : range.step());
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
      setter.set(new Literal.Numeral(range.snap(value)), gesture);
    }
  }

  private boolean typed(String text) {
    if (Literals.parse(text).orElse(null) instanceof Literal.Numeral number) {
      setter.set(number, null);
      return true;
    }
    return false;
  }
}
