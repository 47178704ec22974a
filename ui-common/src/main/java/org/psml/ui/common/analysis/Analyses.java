package org.psml.ui.common.analysis;

import java.util.List;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.project.Outcome;
import org.psml.engine.tune.ParameterSection;

/** All the analyses of a window, which it treats as one. At most one is in view at a time. */
public final class Analyses implements AutoCloseable {
  private final AnalysisHost host;
  private final List<Analysis<?>> all;
  private final ReadOnlyObjectWrapper<ViewOverlay> overlay =
      new ReadOnlyObjectWrapper<>(ViewOverlay.NONE);
  private final ReadOnlyBooleanWrapper overlayIsOld = new ReadOnlyBooleanWrapper();
  private final ReadOnlyStringWrapper activity = new ReadOnlyStringWrapper("");

  /** Held here, since what a binding observes holds it only weakly. */
  private final List<ObservableValue<?>> followed;

  private @Nullable AnalysisInput input;
  private boolean hasError;

  public Analyses(AnalysisHost host, List<Analysis<?>> all) {
    this.host = host;
    this.all = all;
    for (Analysis<?> analysis : all) {
      analysis.shownOverlay.addListener((unused, old, now) -> collect());
      analysis.overlayIsOld.addListener((unused, was, now) -> collect());
      analysis.busy().addListener((unused, was, now) -> collect());
    }
    followed = List.of(host.query(), host.upToDate());
    followed.get(0).addListener((unused, old, now) -> distribute());
    followed.get(1).addListener((unused, was, now) -> all.forEach(Analysis::update));
  }

  /** In the order of their tabs and menu items. */
  public List<Analysis<?>> all() {
    return all;
  }

  /** What the analysis that is in view shows in the 3D view. */
  public ReadOnlyObjectProperty<ViewOverlay> overlay() {
    return overlay.getReadOnlyProperty();
  }

  /** True while the overlay is that of an older text, and its successor is being worked out. */
  public ReadOnlyBooleanProperty overlayIsOld() {
    return overlayIsOld.getReadOnlyProperty();
  }

  /** What the status bar says of the first analysis that is running; empty if none is. */
  public ReadOnlyStringProperty activity() {
    return activity.getReadOnlyProperty();
  }

  /** Takes each outcome, with or without a model. */
  public void show(Outcome outcome, List<ParameterSection> sections) {
    hasError = outcome.model() == null;
    if (!hasError) {
      input = AnalysisInput.of(outcome, sections, "");
    }
    distribute();
  }

  /** Passes on a click on the model, and says whether an analysis has used it. */
  public boolean pointPicked(Vec3 point) {
    return all.stream().anyMatch(one -> one.active().get() && one.pointPicked(point));
  }

  /** Drops all results, since another project was opened. */
  public void reset() {
    input = null;
    all.forEach(Analysis::reset);
  }

  public void stop() {
    all.forEach(Analysis::stop);
  }

  private void distribute() {
    input = input == null ? null : input.withQuery(host.query().getValue().strip());
    all.forEach(analysis -> analysis.setInput(input, hasError));
  }

  private void collect() {
    overlayIsOld.set(all.stream().anyMatch(analysis -> analysis.overlayIsOld.get()));
    overlay.set(
        all.stream()
            .map(analysis -> analysis.shownOverlay.get())
            .filter(shown -> !shown.equals(ViewOverlay.NONE))
            .findFirst()
            .orElse(ViewOverlay.NONE));
    activity.set(
        all.stream()
            .filter(analysis -> analysis.busy().get())
            .map(analysis -> analysis.command().activity())
            .findFirst()
            .orElse(""));
  }

  @Override
  public void close() {
    all.forEach(Analysis::close);
  }
}
