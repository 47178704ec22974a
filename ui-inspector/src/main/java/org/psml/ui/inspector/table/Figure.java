package org.psml.ui.inspector.table;

import java.util.function.ToDoubleFunction;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.quantity.Measures;

/** A column of numbers in the table. */
enum Figure {
  COUNT("Count", measures -> (double) measures.count()),
  VOLUME("Volume", Measures::volume),
  AREA("Area", Measures::area),
  FOOTPRINT("Footprint", Measures::footprint),
  MASS("Mass", Measures::mass),
  COST("Cost", Measures::cost);

  final String title;
  private final ToDoubleFunction<Measures> getter;

  Figure(String title, ToDoubleFunction<Measures> getter) {
    this.title = title;
    this.getter = getter;
  }

  /** NaN if it is unknown. */
  double of(Measures measures) {
    return getter.applyAsDouble(measures);
  }

  /** Whether a derivation gives it, with no survey. */
  boolean isInStatistics() {
    return this == COUNT || this == VOLUME;
  }

  /** Empty if it has none. */
  String unit(LengthUnit length) {
    return switch (this) {
      case VOLUME -> length.word() + "³";
      case AREA, FOOTPRINT -> length.word() + "²";
      case MASS -> "kg";
      case COUNT, COST -> "";
    };
  }
}
