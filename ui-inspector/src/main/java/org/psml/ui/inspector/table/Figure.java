package org.psml.ui.inspector.table;

import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.quantity.Measures;

/** A column of numbers in the table. */
enum Figure {
  COUNT("Count"),
  VOLUME("Volume"),
  AREA("Area"),
  FOOTPRINT("Footprint"),
  MASS("Mass"),
  COST("Cost");

  final String title;

  Figure(String title) {
    this.title = title;
  }

  /** NaN if it is unknown. */
  double of(Measures measures) {
    return switch (this) {
      case COUNT -> (double) measures.count();
      case VOLUME -> measures.volume();
      case AREA -> measures.area();
      case FOOTPRINT -> measures.footprint();
      case MASS -> measures.mass();
      case COST -> measures.cost();
    };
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
