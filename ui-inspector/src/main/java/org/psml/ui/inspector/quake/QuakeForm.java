package org.psml.ui.inspector.quake;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;
import org.psml.engine.model.Statistics;
import org.psml.engine.physics.Quake;
import org.psml.ui.common.NumberBox;
import org.psml.ui.common.ValueBox;
import org.psml.ui.common.Widgets;
import org.psml.ui.inspector.form.LabelChoice;

/** The settings of an earthquake, in boxes that refuse what cannot be simulated. */
final class QuakeForm {
  private static final List<String> NAMES =
      List.of("Amplitude", "Frequency", "Duration", "Direction", "Density", "Friction");
  private static final List<String> UNITS = List.of("m", "Hz", "s", "°", "kg/m³", "");

  final FlowPane node = new FlowPane();

  private final ReadOnlyObjectWrapper<Quake> quake = new ReadOnlyObjectWrapper<>(Quake.DEFAULT);
  private final LabelChoice fixed =
      new LabelChoice("label", labels -> set(numbers(), Set.copyOf(labels)));
  private final Consumer<String> onRefused;

  QuakeForm(Consumer<String> onRefused) {
    this.onRefused = onRefused;
    for (int i = 0; i < NAMES.size(); i++) {
      addBox(i);
    }
    fixed.setTooltip(new Tooltip("The labels whose solids move with the ground"));
    node.getChildren()
        .add(
            Widgets.row(
                Widgets.label("Fixed", "key"),
                Widgets.named(fixed, "quake-fixed", "Fixed labels")));
    node.getStyleClass().add("form");
  }

  ReadOnlyObjectProperty<Quake> quake() {
    return quake.getReadOnlyProperty();
  }

  private void addBox(int index) {
    ValueBox box = new NumberBox(NAMES.get(index), value -> take(index, value));
    box.setId("quake-" + NAMES.get(index).toLowerCase(Locale.ROOT));
    box.show(Wording.number(numbers()[index]));
    quake.addListener((unused, old, now) -> box.show(Wording.number(numbers()[index])));
    node.getChildren()
        .add(
            Widgets.row(
                Widgets.label(NAMES.get(index), "key"),
                box,
                Widgets.label(UNITS.get(index), "unit")));
  }

  private void take(int index, double value) {
    double[] numbers = numbers();
    numbers[index] = value;
    try {
      set(numbers, quake.get().fixed());
    } catch (InvalidOptionException outOfRange) {
      onRefused.accept(String.valueOf(outOfRange.getMessage()));
      throw outOfRange;
    }
  }

  /** Offers the labels of a model's solids to be fixed. */
  void offer(Statistics statistics) {
    fixed.offer(statistics.labels(Statistics.Kind.SOLID));
  }

  private double[] numbers() {
    Quake now = quake.get();
    return new double[] {
      now.amplitude(),
      now.frequency(),
      now.seconds(),
      now.direction(),
      now.density(),
      now.friction()
    };
  }

  private void set(double[] numbers, Set<String> labels) {
    quake.set(
        new Quake(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5], labels));
  }
}
