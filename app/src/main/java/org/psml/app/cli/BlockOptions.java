package org.psml.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.statics.StaticsOptions;
import picocli.CommandLine.Option;

/** The options that say how blocks stand, for every command that asks the statics. */
final class BlockOptions {
  @Option(
      names = "--friction",
      paramLabel = "MU",
      description = "The coefficient of friction in joints (default: ${DEFAULT-VALUE}).")
  private double friction = StaticsOptions.DEFAULT.friction();

  @Option(
      names = "--fixed",
      paramLabel = "LABEL",
      split = ",",
      description = "Labels of solids that are part of the ground.")
  private List<String> fixed = new ArrayList<>();

  @Option(
      names = "--direction",
      paramLabel = "DEGREES",
      description = "Find how far the ground can tilt down toward here; 0 is +x and 90 is +z.")
  private @Nullable Double direction;

  StaticsOptions in(LengthUnit unit) {
    return new StaticsOptions(friction, Set.copyOf(fixed), direction, unit);
  }
}
