package org.psml.ui.inspector.search;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Wording;
import org.psml.engine.exchange.scan.Scan;
import org.psml.engine.fit.Residuals;
import org.psml.engine.fit.ScanFit;
import org.psml.engine.model.Model;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.project.Request;
import org.psml.engine.search.SearchProgress;
import org.psml.engine.search.Trial;
import org.psml.engine.search.Variable;
import org.psml.ui.common.Widgets;
import org.psml.ui.common.analysis.AnalysisCommand;
import org.psml.ui.common.analysis.AnalysisHost;
import org.psml.ui.common.analysis.AnalysisInput;
import org.psml.ui.common.analysis.AnalysisJob;
import org.psml.ui.common.analysis.ColourScale;

/** Lays a scan over the model, and searches for the values that bring the two together. */
public final class FitAnalysis extends SearchAnalysis<FitAnalysis.Result> {
  /**
   * A fit so far, or at its end.
   *
   * @param progress null if the scan was only laid over the model as it is
   * @param residuals null while the search goes on
   */
  public record Result(
      @Nullable SearchProgress progress,
      ViewOverlay diagram,
      @Nullable Residuals residuals,
      String note) {}

  private static final int POINTS_WHILE_SEARCHING = 20_000;

  private final Button chooser =
      Widgets.button("choose…", "Choose a point cloud or a mesh", this::chooseScan);
  private final CheckBox zUp = new CheckBox("z is up");
  private final CheckBox aligns = new CheckBox("align");
  private final CheckBox fromRooms = new CheckBox("indoors");
  private final ColourScale scale = new ColourScale();
  private final Label labels = Widgets.label("", "residuals");
  private final ScanSource.Loader loader = new ScanSource.Loader();
  private @Nullable Path file;
  private boolean onlyLooks;

  public FitAnalysis(AnalysisHost host) {
    super(host, new AnalysisCommand("fit", "Fit", "Shortcut+F7", "Fit", "Fitting"));
    chooser.setMnemonicParsing(false);
    form.add("Scan", chooser, "");
    form.getChildren()
        .addAll(
            Widgets.described(zUp, "The scan has z upward, where models have y"),
            Widgets.described(aligns, "Find the scan's place and heading too"),
            Widgets.described(fromRooms, "The scan was also taken from within the rooms"));
    List.of(zUp, aligns, fromRooms).forEach(box -> box.setOnAction(event -> look()));
    labels.setId("fit-labels");
    VBox figures = new VBox(4, scale, labels);
    figures.setMinWidth(Region.USE_PREF_SIZE);
    arrangeWith(figures);
    show(null);
  }

  private void chooseScan() {
    host()
        .fileToRead("Choose a Scan")
        .ifPresent(
            chosen -> {
              file = chosen;
              chooser.setText(String.valueOf(chosen.getFileName()));
              look();
            });
  }

  /** Shows the scan on the model as it is, so that it can be turned and placed before a fit. */
  private void look() {
    if (file != null) {
      onlyLooks = true;
      run();
    }
  }

  private Optional<ScanSource> source() {
    return Optional.ofNullable(file)
        .map(
            path ->
                new ScanSource(
                    path, zUp.isSelected(), aligns.isSelected(), fromRooms.isSelected()));
  }

  @Override
  protected Object options() {
    return source();
  }

  @Override
  protected Optional<AnalysisJob<Result>> job(AnalysisInput input) {
    boolean searches = !onlyLooks && !choice.variables().isEmpty();
    onlyLooks = false;
    ScanSource source = source().orElse(null);
    if (source == null) {
      say("Choose a scan first.");
      return Optional.empty();
    }
    List<Variable> variables = choice.variables();
    List<Double> start = choice.values();
    Function<List<Double>, Request> requests = begin(input);
    long seed = input.outcome().request().options().seed();
    return Optional.of(
        monitor -> {
          Cancellation cancellation = monitor.cancellation();
          Scan scan = loader.load(source, input.model(), cancellation);
          if (!searches) {
            Residuals residuals =
                new Residuals(input.model(), scan, source.fromRooms(), cancellation);
            return new Result(
                null, residuals.diagram(), residuals, " Tick sliders to vary, and press Fit.");
          }
          ScanFit fit =
              new ScanFit(
                  variables, requests, input::partOf, scan, source.aligns(), source.fromRooms());
          ScanFit.Result end =
              fit.run(start, seed, cancellation, reporter(monitor, soFar -> interim(fit, soFar)));
          Trial best = end.progress().best();
          Residuals residuals =
              new Residuals(
                  input.partOf(requireNonNull(best.model())),
                  fit.placed(scan, best),
                  source.fromRooms(),
                  cancellation);
          List<String> loose = end.undetermined().stream().map(Variable::name).toList();
          return new Result(
              end.progress(),
              residuals.diagram(),
              residuals,
              loose.isEmpty() ? "" : " It does not determine " + Wording.list(loose) + ".");
        });
  }

  private static Result interim(ScanFit fit, SearchProgress progress) {
    Model model = progress.best().model();
    ViewOverlay diagram =
        model == null
            ? ViewOverlay.NONE
            : Residuals.dots(
                    fit.placed(fit.scan().first(POINTS_WHILE_SEARCHING), progress.best()),
                    point -> 0)
                .withModel(model);
    return new Result(
        progress,
        diagram,
        null,
        "The best so far, of " + Wording.count(progress.variants(), "variant") + ".");
  }

  @Override
  protected void show(@Nullable Result result) {
    showBest(result == null ? null : result.progress());
    Residuals residuals = result == null ? null : result.residuals();
    scale.setVisible(residuals != null);
    labels.setText(residuals == null ? "" : describe(residuals));
    if (result == null) {
      say("A scan is a point cloud (.xyz, .csv, .ply) or a mesh.");
      return;
    }
    setOverlay(result.diagram());
    if (residuals != null) {
      scale.setRange("Distance: 0", Wording.rounded(residuals.range(), 2));
    }
    say((residuals == null ? "" : residuals.summary()) + result.note());
  }

  /** The labels that have the most points; the export has them all. */
  private static String describe(Residuals residuals) {
    return residuals.rows().stream()
        .sorted(Comparator.comparingLong(row -> -row.points()))
        .limit(4)
        .map(
            row ->
                "%s: %s%,d of %,d missing"
                    .formatted(
                        row.label(),
                        row.points() == 0
                            ? ""
                            : "off by " + Wording.rounded(row.median(), 2) + ", ",
                        row.missing(),
                        row.elements()))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public List<MenuItem> exportItems() {
    return List.of(
        exportItem(
            "Residuals as CSV…",
            result -> {
              Residuals residuals = result.residuals();
              if (residuals == null) {
                say(
                    "Residuals come at the end of a fit. Apply these values, and choose the scan again.");
              } else {
                exportTable("-residuals.csv", residuals::write);
              }
            }));
  }

  @Override
  protected void projectClosed() {
    super.projectClosed();
    file = null;
    chooser.setText("choose…");
  }
}
