package org.psml.ui.inspector.sweep;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Wording;
import org.psml.engine.model.Model;
import org.psml.engine.model.Statistics;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Request;
import org.psml.engine.syntax.Literal;
import org.psml.engine.tune.Parameter;
import org.psml.engine.tune.ParameterEditor;
import org.psml.engine.tune.ParameterSection;
import org.psml.engine.tune.SliderRange;
import org.psml.engine.tune.TrialRequests;
import org.psml.ui.common.Dropdown;
import org.psml.ui.common.Widgets;
import org.psml.ui.common.analysis.Analysis;
import org.psml.ui.common.analysis.AnalysisCommand;
import org.psml.ui.common.analysis.AnalysisHost;
import org.psml.ui.common.analysis.AnalysisInput;
import org.psml.ui.common.analysis.AnalysisJob;
import org.psml.ui.common.analysis.JobMonitor;
import org.psml.ui.inspector.InspectorStyles;

/** Plots a row of the table over the range of a slider. */
public final class SweepAnalysis extends Analysis<SweepCurve> {
  private static final int POINTS = 33;

  private final ParameterEditor editor;
  private final Dropdown slider = new Dropdown(List.of(), unused -> sliderChosen());
  private final Dropdown row = new Dropdown(List.of(), unused -> draw());
  private final Dropdown figure = new Dropdown(List.of("Count", "Volume"), unused -> draw());
  private final SweepPlot plot = new SweepPlot(this::setValue);
  private final Engine engine = Engine.oneOf(2);
  private Map<String, Parameter> sliders = new HashMap<>();
  private Map<String, Function<Statistics, Statistics.Row>> rows = new HashMap<>();
  private @Nullable SweepCurve curve;

  public SweepAnalysis(AnalysisHost host) {
    super(host, new AnalysisCommand("sweep", "Sweep", "F7", "", "Sweeping"));
    editor = new ParameterEditor(host.buffers());
    figure.showValue("Volume");
    arrange(
        Widgets.row(
            Widgets.named(figure, "sweep-figure", "Figure to plot"),
            Widgets.fixedLabel("of", "key"),
            Widgets.wide(Widgets.named(row, "sweep-row", "Row of the table")),
            Widgets.fixedLabel("over", "key"),
            Widgets.wide(Widgets.named(slider, "sweep-slider", "Slider to vary"))),
        plot);
    InspectorStyles.addTo(node());
  }

  @Override
  protected Optional<Parameter> options() {
    return Optional.ofNullable(sliders.get(slider.getValue()));
  }

  @Override
  protected void offer(AnalysisInput input) {
    sliders = ParameterSection.sliders(input.sections());
    rows = SweepChoices.rows(input.wholeModel().statistics());
    slider.offer(List.copyOf(sliders.keySet()));
    row.offer(List.copyOf(rows.keySet()));
    if (active().get()) {
      plot.mark(value());
    }
  }

  /** The curve does not depend on the slider's own value, so that is set to a fixed one. */
  @Override
  protected Object textVersion(AnalysisInput input) {
    Map<Path, Object> files = new HashMap<>(input.files());
    options()
        .ifPresent(
            parameter ->
                files.put(
                    parameter.file(),
                    new TrialRequests(input.outcome())
                        .with(parameter, 1)
                        .buffers()
                        .get(parameter.file())));
    return List.of(input.outcome().request().options(), files);
  }

  @Override
  protected Optional<AnalysisJob<SweepCurve>> job(AnalysisInput input) {
    Parameter parameter = options().orElse(null);
    if (parameter == null || Double.isNaN(value())) {
      say("The model has no slider to vary.");
      return Optional.empty();
    }
    SliderRange range = parameter.rangeFor(value());
    TrialRequests trials = new TrialRequests(input.outcome());
    return Optional.of(monitor -> sweep(value -> trials.with(parameter, value), range, monitor));
  }

  private SweepCurve sweep(
      DoubleFunction<Request> trials, SliderRange range, JobMonitor<SweepCurve> monitor) {
    List<Double> values = coarseFirst(range);
    SortedMap<Double, Statistics> tables = new TreeMap<>();
    SweepCurve soFar = new SweepCurve(range, new TreeMap<>(), 0, values.size());
    for (double value : values) {
      Model model = engine.run(trials.apply(value), monitor.cancellation()).model();
      if (model != null) {
        tables.put(value, model.statistics());
      }
      int failed = soFar.done() + 1 - tables.size();
      soFar = new SweepCurve(range, new TreeMap<>(tables), failed, values.size());
      monitor.publish(soFar);
      monitor.progress((double) soFar.done() / values.size());
    }
    return soFar;
  }

  /** The ends, the middle, the quarters and so on, so that the curve's shape shows early. */
  private static List<Double> coarseFirst(SliderRange range) {
    return IntStream.range(0, POINTS)
        .boxed()
        .sorted(Comparator.comparingInt(i -> -Integer.numberOfTrailingZeros(i)))
        .map(i -> range.snap(range.min() + (range.max() - range.min()) * i / (POINTS - 1)))
        .distinct()
        .toList();
  }

  @Override
  protected void show(@Nullable SweepCurve shown) {
    curve = shown;
    draw();
    if (shown != null && shown.done() < shown.planned()) {
      say(shown.done() + " of " + shown.planned() + " variants");
    } else if (shown != null) {
      String failures = " The model fails at " + Wording.count(shown.failed(), "value") + ".";
      say("Click the plot to set the value." + (shown.failed() == 0 ? "" : failures));
    }
  }

  private void sliderChosen() {
    show(null);
    update();
  }

  private void draw() {
    Function<Statistics, Statistics.Row> rowIn = rows.get(row.getValue());
    plot.setVisible(curve != null);
    if (curve != null && rowIn != null) {
      boolean counts = figure.getValue().equals("Count");
      SortedMap<Double, Double> points = new TreeMap<>();
      curve
          .tables()
          .forEach(
              (value, table) -> {
                Statistics.Row found = rowIn.apply(table);
                points.put(value, counts ? (double) found.count() : found.volume());
              });
      plot.show(curve.range(), points);
      plot.mark(value());
    }
  }

  /** The slider's value in the text on screen; NaN if it has none. */
  private double value() {
    return options().flatMap(editor::value).orElse(null) instanceof Literal.OfNumber number
        ? number.value()
        : Double.NaN;
  }

  private void setValue(double value) {
    options().ifPresent(parameter -> editor.set(parameter, new Literal.OfNumber(value), null));
  }

  @Override
  public void close() {
    super.close();
    engine.close();
  }
}
