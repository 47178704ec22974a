package org.psml.ui.common;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.DoubleConsumer;

/** A value box for a number. It takes a decimal comma and arithmetic: 7,5 and 3*2.6. */
public final class NumberBox extends ValueBox {
  /**
   * To refuse a number, {@code onEntered} throws an {@link InvalidValueException} that says why.
   * The box shows only what it is told to {@link #show}.
   */
  public NumberBox(String name, DoubleConsumer onEntered) {
    super(
        name,
        text ->
            onEntered.accept(
                TypedNumber.evaluate(text, Locale.getDefault(Locale.Category.FORMAT))));
    getStyleClass().add("number");
  }

  /** Shows a finite number with all its digits. */
  public void show(double value) {
    show(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
  }
}
