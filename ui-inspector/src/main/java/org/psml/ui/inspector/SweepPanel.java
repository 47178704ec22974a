package org.psml.ui.inspector;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Spelling;
import org.psml.engine.model.Model;
import org.psml.engine.model.Statistics;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.syntax.Literal;
import org.psml.engine.tune.Buffers;
import org.psml.engine.tune.Knob;
import org.psml.engine.tune.Range;
import org.psml.engine.tune.Section;
import org.psml.engine.tune.Trials;
import org.psml.engine.tune.Tuner;

/** Plots a row of the table over the range of a slider. It works only while it is in view. */
public final class SweepPanel implements AutoCloseable {
  private static final int POINTS = 33;

  private final Buffers buffers;
  private final Tuner tuner;
  private final Dropdown sliders = new Dropdown(List.of(), unused -> update());
  private final Dropdown rows = new Dropdown(List.of(), unused -> draw());
  private final Dropdown figure = new Dropdown(List.of("Count", "Volume"), unused -> draw());
  private final Label note = Widgets.label("", "description");
  private final Plot plot = new Plot(this::set);
  private final BorderPane root = new BorderPane(plot);
  private final Errand errand = new Errand("sweep", note::setText);
  private final Engine engine = Engine.oneOf(2);
  private final BooleanProperty active = new SimpleBooleanProperty();
  private final SortedMap<Double, Statistics> results = new TreeMap<>();
  private Map<String, Knob> knobs = new HashMap<>();
  private Map<String, Function<Statistics, Statistics.Row>> readings = new HashMap<>();
  private @Nullable Outcome outcome;
  private Range range = new Range(0, 1, 1);
  private Object swept = "";
  private int failed;

  public SweepPanel(Buffers buffers) {
    this.buffers = buffers;
    this.tuner = new Tuner(buffers);
    figure.showValue("Volume");
    root.setTop(
        new VBox(
            Widgets.row(
                Widgets.named(figure, "sweep-figure", "Figure to plot"),
                Widgets.fixed("of"),
                Widgets.wide(Widgets.named(rows, "sweep-row", "Row of the table")),
                Widgets.fixed("over"),
                Widgets.wide(Widgets.named(sliders, "sweep-slider", "Slider to vary")))));
    note.setId("sweep-note");
    root.setBottom(note);
    active.addListener((unused, was, now) -> update());
    Widgets.styled(root, "sweep");
  }

  public Region node() {
    return root;
  }

  /** Whether the panel is in view. */
  public BooleanProperty active() {
    return active;
  }

  public ReadOnlyBooleanProperty busy() {
    return errand.busy();
  }

  /** Offers the sliders and rows of an outcome that has a model. */
  public void show(Outcome newOutcome, List<Section> sections) {
    outcome = newOutcome;
    knobs = SweepChoices.sliders(sections);
    readings = SweepChoices.rows(requireNonNull(newOutcome.model()).statistics());
    sliders.offer(List.copyOf(knobs.keySet()));
    rows.offer(List.copyOf(readings.keySet()));
    update();
  }

  public void stop() {
    if (errand.busy().get()) {
      errand.stop();
      swept = "";
      note.setText("Stopped");
    }
  }

  private void update() {
    Knob knob = knobs.get(sliders.getValue());
    plot.setVisible(knob != null);
    if (!active.get() || outcome == null) {
      stop();
    } else if (knob == null) {
      stop();
      note.setText("The model has no slider to vary");
    } else if (tuner.value(knob).orElse(null) instanceof Literal.Numeral now) {
      plot.mark(now.value());
      Trials trials = new Trials(outcome.request(), knob, buffers.text(knob.file()));
      Object subject = List.of(knob, trials.with(1));
      if (!subject.equals(swept)) {
        swept = subject;
        range = knob.rangeFor(now.value());
        sweep(trials);
      }
    }
  }

  /** Takes coarse steps first, so that the curve's shape shows early. */
  private void sweep(Trials trials) {
    Range span = range;
    List<Double> values =
        IntStream.range(0, POINTS)
            .boxed()
            .sorted(Comparator.comparingInt(i -> -Integer.numberOfTrailingZeros(i)))
            .map(i -> span.snap(span.min() + (span.max() - span.min()) * i / (POINTS - 1)))
            .distinct()
            .toList();
    results.clear();
    failed = 0;
    note.setText("");
    errand.start(
        cancellation -> {
          for (double value : values) {
            Model model = engine.run(trials.with(value), cancellation).model();
            Statistics statistics = model == null ? null : model.statistics();
            Errand.post(cancellation, () -> add(value, statistics, values.size()));
          }
          return () ->
              note.setText(
                  "Click the plot to set the value"
                      + (failed == 0
                          ? ""
                          : ". The model fails at " + Spelling.count(failed, "value")));
        });
  }

  private void add(double value, @Nullable Statistics statistics, int of) {
    if (statistics == null) {
      failed++;
    } else {
      results.put(value, statistics);
    }
    note.setText(results.size() + failed + " of " + of + " variants");
    draw();
  }

  private void draw() {
    Function<Statistics, Statistics.Row> reading = readings.get(rows.getValue());
    ToDoubleFunction<Statistics.Row> column =
        figure.getValue().equals("Count") ? row -> (double) row.count() : Statistics.Row::volume;
    SortedMap<Double, Double> values = new TreeMap<>();
    if (reading != null) {
      results.forEach(
          (value, statistics) ->
              values.put(value, column.applyAsDouble(reading.apply(statistics))));
    }
    plot.show(range, values);
  }

  private void set(double value) {
    Optional.ofNullable(knobs.get(sliders.getValue()))
        .ifPresent(knob -> tuner.set(knob, new Literal.Numeral(value), null));
  }

  @Override
  public void close() {
    errand.close();
    engine.close();
  }
}
