package org.psml.ui.inspector.sweep;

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
import org.psml.engine.base.Wording;
import org.psml.engine.model.Model;
import org.psml.engine.model.Statistics;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.syntax.Literal;
import org.psml.engine.tune.Parameter;
import org.psml.engine.tune.ParameterEditor;
import org.psml.engine.tune.ParameterSection;
import org.psml.engine.tune.SliderRange;
import org.psml.engine.tune.TextBuffers;
import org.psml.engine.tune.TrialRequests;
import org.psml.ui.common.Dropdown;
import org.psml.ui.common.LatestTaskRunner;
import org.psml.ui.common.Widgets;
import org.psml.ui.inspector.InspectorStyles;

/** Plots a row of the table over the range of a slider. It works only while it is in view. */
public final class SweepPanel implements AutoCloseable {
  private static final int POINTS = 33;

  private final TextBuffers buffers;
  private final ParameterEditor editor;
  private final Dropdown sliders = new Dropdown(List.of(), unused -> update());
  private final Dropdown rows = new Dropdown(List.of(), unused -> draw());
  private final Dropdown figure = new Dropdown(List.of("Count", "Volume"), unused -> draw());
  private final Label note = Widgets.label("", "description");
  private final SweepPlot plot = new SweepPlot(this::set);
  private final BorderPane root = new BorderPane(plot);
  private final LatestTaskRunner runner = new LatestTaskRunner("sweep", note::setText);
  private final Engine engine = Engine.oneOf(2);
  private final BooleanProperty active = new SimpleBooleanProperty();
  private final SortedMap<Double, Statistics> results = new TreeMap<>();
  private Map<String, Parameter> knobs = new HashMap<>();
  private Map<String, Function<Statistics, Statistics.Row>> readings = new HashMap<>();
  private @Nullable Outcome outcome;
  private SliderRange range = new SliderRange(0, 1, 1);
  private Object swept = "";
  private int failed;

  public SweepPanel(TextBuffers buffers) {
    this.buffers = buffers;
    this.editor = new ParameterEditor(buffers);
    figure.showValue("Volume");
    root.setTop(
        new VBox(
            Widgets.row(
                Widgets.named(figure, "sweep-figure", "Figure to plot"),
                Widgets.fixedLabel("of", "key"),
                Widgets.wide(Widgets.named(rows, "sweep-row", "Row of the table")),
                Widgets.fixedLabel("over", "key"),
                Widgets.wide(Widgets.named(sliders, "sweep-slider", "Slider to vary")))));
    note.setId("sweep-note");
    root.setBottom(note);
    active.addListener((unused, was, now) -> update());
    InspectorStyles.apply(root, "sweep");
  }

  public Region node() {
    return root;
  }

  /** Whether the panel is in view. */
  public BooleanProperty active() {
    return active;
  }

  public ReadOnlyBooleanProperty busy() {
    return runner.busy();
  }

  /** Offers the sliders and rows of an outcome that has a model. */
  public void show(Outcome newOutcome, List<ParameterSection> sections) {
    outcome = newOutcome;
    knobs = SweepChoices.sliders(sections);
    readings = SweepChoices.rows(requireNonNull(newOutcome.model()).statistics());
    sliders.offer(List.copyOf(knobs.keySet()));
    rows.offer(List.copyOf(readings.keySet()));
    update();
  }

  public void stop() {
    if (runner.busy().get()) {
      runner.stop();
      swept = "";
      note.setText("Stopped");
    }
  }

  private void update() {
    Parameter parameter = knobs.get(sliders.getValue());
    plot.setVisible(parameter != null);
    if (!active.get() || outcome == null) {
      stop();
    } else if (parameter == null) {
      stop();
      note.setText("The model has no slider to vary");
    } else if (editor.value(parameter).orElse(null) instanceof Literal.OfNumber now) {
      plot.mark(now.value());
      TrialRequests trials =
          new TrialRequests(outcome.request(), parameter, buffers.text(parameter.file()));
      Object subject = List.of(parameter, trials.with(1));
      if (!subject.equals(swept)) {
        swept = subject;
        range = parameter.rangeFor(now.value());
        sweep(trials);
      }
    }
  }

  /** Takes coarse steps first, so that the curve's shape shows early. */
  private void sweep(TrialRequests trials) {
    SliderRange span = range;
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
    runner.start(
        cancellation -> {
          for (double value : values) {
            Model model = engine.run(trials.with(value), cancellation).model();
            Statistics statistics = model == null ? null : model.statistics();
            LatestTaskRunner.post(cancellation, () -> add(value, statistics, values.size()));
          }
          return () ->
              note.setText(
                  "Click the plot to set the value"
                      + (failed == 0
                          ? ""
                          : ". The model fails at " + Wording.count(failed, "value")));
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
        .ifPresent(parameter -> editor.set(parameter, new Literal.OfNumber(value), null));
  }

  @Override
  public void close() {
    runner.close();
    engine.close();
  }
}
