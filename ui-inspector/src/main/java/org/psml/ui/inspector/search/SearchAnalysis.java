package org.psml.ui.inspector.search;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Wording;
import org.psml.engine.project.Request;
import org.psml.engine.search.SearchProgress;
import org.psml.engine.search.Trial;
import org.psml.engine.tune.Parameter;
import org.psml.engine.tune.TrialRequests;
import org.psml.ui.common.Widgets;
import org.psml.ui.common.analysis.Analysis;
import org.psml.ui.common.analysis.AnalysisCommand;
import org.psml.ui.common.analysis.AnalysisHost;
import org.psml.ui.common.analysis.AnalysisInput;
import org.psml.ui.common.analysis.JobMonitor;
import org.psml.ui.inspector.InspectorStyles;
import org.psml.ui.inspector.form.Form;

/** A search over some sliders. The view follows its best variant, and Apply writes that down. */
abstract class SearchAnalysis<R> extends Analysis<R> {
  /** The view and the plot are not redrawn more often, so that the search keeps the cores. */
  private static final long NANOS_BETWEEN_REPORTS = 120_000_000;

  final Form form;
  final VariableChoice choice;
  final ProgressPlot plot;

  private final Label answer = Widgets.wrappingLabel();
  private final Button apply =
      Widgets.button("Apply", "Write these values into the text", this::apply);
  private final BooleanProperty hasAnswer = new SimpleBooleanProperty();
  private List<Parameter> searched = List.of();
  private List<Double> best = List.of();

  /** The version of the text that Apply made, and the one that was searched from. */
  private Map<Object, Object> applied = Map.of();

  SearchAnalysis(AnalysisHost host, AnalysisCommand command) {
    super(host, command);
    form = new Form(command.id());
    choice = new VariableChoice(form, this::update);
    plot = new ProgressPlot(command.id() + "-plot");
    plot.setVisible(false);
    answer.setId(command.id() + "-answer");
    apply.setId(command.id() + "-apply");
    apply.visibleProperty().bind(hasAnswer);
    apply.disableProperty().bind(current().not());
    InspectorStyles.addTo(node());
  }

  /** Fills the panel, with more that stands beside the plot. */
  final void arrangeWith(Node... beside) {
    HBox below = new HBox(Widgets.wide(plot));
    below.getChildren().addAll(beside);
    VBox.setVgrow(below, Priority.ALWAYS);
    arrange(form, new VBox(Widgets.row(apply, answer), below));
  }

  /** Starts on the ticked sliders, and gives the requests for their values. */
  final Function<List<Double>, Request> begin(AnalysisInput input) {
    List<Parameter> parameters = choice.parameters();
    searched = parameters;
    applied = Map.of();
    TrialRequests trials = new TrialRequests(input.outcome());
    return values -> trials.with(parameters, values);
  }

  /** A listener that hands on a search's progress, but not too often. */
  static <R> Consumer<SearchProgress> reporter(
      JobMonitor<R> monitor, Function<SearchProgress, R> result) {
    long[] last = {System.nanoTime() - NANOS_BETWEEN_REPORTS};
    Trial[] shown = new Trial[1];
    return progress -> {
      monitor.progress(progress.share());
      long waited = System.nanoTime() - last[0];
      if (waited > (progress.best().equals(shown[0]) ? 5 : 1) * NANOS_BETWEEN_REPORTS) {
        last[0] = System.nanoTime();
        shown[0] = progress.best();
        monitor.publish(result.apply(progress));
      }
    };
  }

  /** Shows the best values and the plot; null clears them. */
  final void showBest(@Nullable SearchProgress progress) {
    boolean isUsable = progress != null && progress.best().isFeasible();
    hasAnswer.set(isUsable);
    plot.setVisible(isUsable);
    answer.setText("");
    if (progress != null && isUsable) {
      best = progress.best().values();
      plot.show(progress);
      answer.setText(
          IntStream.range(0, searched.size())
              .mapToObj(i -> searched.get(i).name() + " = " + Wording.rounded(best.get(i), 5))
              .collect(Collectors.joining(",  ")));
    }
  }

  private void apply() {
    stop();
    AnalysisInput input = input().orElseThrow();
    Map<Path, String> texts = new TrialRequests(input.outcome()).with(searched, best).buffers();
    Map<Path, String> changed = new HashMap<>();
    searched.forEach(
        parameter -> changed.put(parameter.file(), requireNonNull(texts.get(parameter.file()))));
    applied = Map.of(input.versionWith(changed), textVersion(input));
    host().buffers().change(changed, null);
  }

  /** The result stays true of the text that Apply has made of it. */
  @Override
  protected final Object textVersion(AnalysisInput input) {
    return applied.getOrDefault(input.version(), input.version());
  }

  @Override
  protected void offer(AnalysisInput input) {
    choice.offer(input);
  }

  @Override
  protected void projectClosed() {
    choice.forget();
  }
}
