package org.psml.ui.inspector.statics;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assembly.Overlap;
import org.psml.engine.model.Statistics;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.statics.JointTable;
import org.psml.engine.statics.Statics;
import org.psml.engine.statics.StaticsDiagram;
import org.psml.engine.statics.StaticsOptions;
import org.psml.engine.statics.StaticsResult;
import org.psml.ui.common.Dropdown;
import org.psml.ui.common.Widgets;
import org.psml.ui.common.analysis.Analysis;
import org.psml.ui.common.analysis.AnalysisCommand;
import org.psml.ui.common.analysis.AnalysisHost;
import org.psml.ui.common.analysis.AnalysisInput;
import org.psml.ui.common.analysis.AnalysisJob;
import org.psml.ui.common.analysis.ColourScale;
import org.psml.ui.inspector.InspectorStyles;
import org.psml.ui.inspector.NumberText;
import org.psml.ui.inspector.form.Form;
import org.psml.ui.inspector.form.LabelChoice;

/** Tells whether the model stands, for as long as it is in view. */
public final class StaticsAnalysis extends Analysis<StaticsAnalysis.Result> {
  /** A result with its drawing, which takes too long to make on the UI thread. */
  public record Result(StaticsResult statics, ViewOverlay diagram) {}

  private static final List<String> TILTS = List.of("no tilt", "+x", "+z", "−x", "−z");

  private final ObjectProperty<Double> friction =
      new SimpleObjectProperty<>(StaticsOptions.DEFAULT.friction());
  private final LabelChoice fixed = new LabelChoice("label", labels -> settingsChanged());
  private final Dropdown tilt = new Dropdown(TILTS, unused -> settingsChanged());
  private final Label verdict = Widgets.wrappingLabel();
  private final ColourScale scale = new ColourScale();

  public StaticsAnalysis(AnalysisHost host) {
    super(host, new AnalysisCommand("statics", "Statics", "Shift+F8", "", "Solving the statics"));
    Form form = new Form("statics");
    form.addNumber(
        "Friction",
        "",
        friction,
        value -> value,
        (old, value) -> new StaticsOptions(value, Set.of(), null, LengthUnit.M).friction());
    form.add("Fixed", fixed, "");
    form.add("Tilt toward", tilt, "");
    tilt.showValue(TILTS.get(0));
    friction.addListener((unused, old, now) -> settingsChanged());
    host.unit().addListener((unused, old, now) -> settingsChanged());
    verdict.setId("statics-verdict");
    scale.setVisible(false);
    arrangeInOneRow(form, new VBox(4, verdict, scale));
    InspectorStyles.addTo(node());
  }

  private void settingsChanged() {
    host().statics().set(options());
    update();
  }

  @Override
  protected StaticsOptions options() {
    int side = TILTS.indexOf(tilt.getValue());
    return new StaticsOptions(
        friction.get(),
        Set.copyOf(fixed.ticked()),
        side < 1 ? null : 90.0 * (side - 1),
        host().unit().getValue());
  }

  @Override
  protected void offer(AnalysisInput input) {
    fixed.offer(input.wholeModel().statistics().labels(Statistics.Kind.SOLID));
  }

  @Override
  protected Optional<AnalysisJob<Result>> job(AnalysisInput input) {
    StaticsOptions options = options();
    return Optional.of(
        monitor -> {
          StaticsResult result =
              Statics.analyse(input.model(), options, monitor.cancellation(), monitor::progress);
          return new Result(result, StaticsDiagram.of(result));
        });
  }

  @Override
  protected void show(@Nullable Result shown) {
    verdict.setText(shown == null ? "" : shown.statics().summary());
    scale.setVisible(shown != null && shown.statics().stands());
    if (shown != null) {
      StaticsResult result = shown.statics();
      scale.setRange(
          "Pressure on joints: 0", NumberText.brief(result.greatestPressure() / 1000) + " kPa");
      setOverlay(shown.diagram());
      say(remarks(result));
    }
  }

  private static String remarks(StaticsResult result) {
    StringJoiner text = new StringJoiner(" ");
    text.add(
        result.stands()
            ? "The dark line is the line of thrust."
            : "Orange blocks move, and red joints would need tension.");
    if (!result.floating().isEmpty()) {
      text.add("One that floats is " + result.name(result.floating().get(0)) + ".");
    }
    if (!result.overlaps().isEmpty()) {
      text.add(Overlap.describe(result.overlaps()));
    }
    return text.toString();
  }

  @Override
  public List<MenuItem> exportItems() {
    return List.of(
        exportItem(
            "Forces in Joints as CSV…",
            shown -> exportTable("-statics.csv", out -> JointTable.write(shown.statics(), out))));
  }
}
