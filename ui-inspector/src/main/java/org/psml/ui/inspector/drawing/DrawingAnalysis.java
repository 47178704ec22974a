package org.psml.ui.inspector.drawing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Storage;
import org.psml.engine.drawing.DrawingView;
import org.psml.engine.drawing.LineDrawing;
import org.psml.engine.drawing.Sheet;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.render.view.NamedView;
import org.psml.engine.render.view.SectionPlane;
import org.psml.ui.common.Dropdown;
import org.psml.ui.common.NumberBox;
import org.psml.ui.common.Widgets;
import org.psml.ui.common.analysis.Analysis;
import org.psml.ui.common.analysis.AnalysisCommand;
import org.psml.ui.common.analysis.AnalysisHost;
import org.psml.ui.common.analysis.AnalysisInput;
import org.psml.ui.common.analysis.AnalysisJob;
import org.psml.ui.common.analysis.JobMonitor;
import org.psml.ui.inspector.InspectorStyles;

/** Draws the model anew whenever it, or the choice of view, changes. */
public final class DrawingAnalysis extends Analysis<DrawingAnalysis.Drawn> {
  /** In metres: how far above the floor a plan is cut. */
  private static final double PLAN_HEIGHT = 1.2;

  private static final String FIT = "Fit A3";
  private static final Map<String, NamedView> VIEWS = views();

  /** A sheet, what it was drawn with, and the range in which its section can lie. */
  record Drawn(Sheet sheet, DrawingView view, double cut, double low, double high) {}

  /** The user's choices; {@code cut} is NaN until the section has been moved. */
  private record Choices(
      NamedView view, boolean isCut, double cut, double scale, LengthUnit unit) {}

  private final Dropdown view =
      new Dropdown(List.copyOf(VIEWS.keySet()), word -> moveCut(Double.NaN));
  private final Dropdown scale =
      new Dropdown(
          List.of(FIT, "1:1", "1:5", "1:10", "1:20", "1:50", "1:100", "1:200", "1:500", "1:1000"),
          word -> update());
  private final CheckBox isCut = new CheckBox("Cut at");
  private final Slider slider = new Slider();
  private final NumberBox position = new NumberBox("Place of the drawing's section", this::moveCut);
  private final SheetView paper = new SheetView();
  private double cut = Double.NaN;
  private boolean isShowing;

  public DrawingAnalysis(AnalysisHost host) {
    super(host, new AnalysisCommand("drawing", "Drawing", "F9", "", "Drawing"));
    Widgets.named(view, "drawing-view", "View of the drawing").showValue("Plan");
    Widgets.named(scale, "drawing-scale", "Scale of the drawing").showValue(FIT);
    Widgets.named(slider, "drawing-slider", "Move the drawing's section");
    position.setPrefColumnCount(4);
    isCut.setMinWidth(Region.USE_PREF_SIZE);
    isCut.setSelected(true);
    isCut.selectedProperty().addListener((unused, was, now) -> update());
    Stream.<Node>of(slider, position)
        .forEach(control -> control.disableProperty().bind(isCut.selectedProperty().not()));
    slider.valueProperty().addListener((unused, old, now) -> slide(now.doubleValue()));
    host.unit().addListener((unused, old, now) -> update());
    arrangeInOneRow(Widgets.row(view, isCut, Widgets.wide(slider), position, scale), paper);
    InspectorStyles.addTo(node());
  }

  private static Map<String, NamedView> views() {
    Map<String, NamedView> views = new LinkedHashMap<>();
    views.put("Plan", NamedView.TOP);
    Stream.of(NamedView.FRONT, NamedView.BACK, NamedView.LEFT, NamedView.RIGHT)
        .forEach(side -> views.put(Widgets.sentence(side.word()).replace(".", ""), side));
    views.put("Axonometry", NamedView.CORNER);
    return views;
  }

  private void slide(double value) {
    if (!isShowing) {
      int places = 2 - (int) Math.floor(Math.log10(slider.getMax() - slider.getMin()) - 0.5);
      moveCut(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).doubleValue());
    }
  }

  private void moveCut(double to) {
    cut = to;
    if (!Double.isNaN(to)) {
      position.show(to);
    }
    update();
  }

  @Override
  protected Choices options() {
    return new Choices(
        requireNonNull(VIEWS.get(view.getValue())),
        isCut.isSelected(),
        cut,
        scale.getValue().equals(FIT) ? 0 : Double.parseDouble(scale.getValue().substring(2)),
        host().unit().getValue());
  }

  @Override
  protected void offer(AnalysisInput input) {}

  @Override
  protected Optional<AnalysisJob<Drawn>> job(AnalysisInput input) {
    Choices choices = options();
    String title = Storage.stem(input.outcome().request().main());
    return Optional.of(monitor -> draw(input.model(), choices, title, monitor));
  }

  private static Drawn draw(Model model, Choices choices, String title, JobMonitor<Drawn> monitor) {
    Vec3 normal =
        switch (choices.view()) {
          case FRONT, BACK -> new Vec3(0, 0, 1);
          case LEFT, RIGHT -> new Vec3(1, 0, 0);
          case TOP, CORNER -> new Vec3(0, 1, 0);
        };
    Bounds all = Bounds.EMPTY;
    double floor = Double.POSITIVE_INFINITY;
    double rise = PLAN_HEIGHT / choices.unit().metres;
    for (Element element : model.root().elements()) {
      monitor.cancellation().check();
      Bounds box = Bounds.centred(element.solid().size()).placed(element.pose());
      all = all.union(box);
      floor = element.isVoid() && box.size().y() > rise ? Math.min(floor, box.minY()) : floor;
    }
    double middle = all.isEmpty() ? 0 : all.centre().dot(normal);
    double half = all.isEmpty() ? 1 : all.size().dot(normal) / 2;
    double usual = normal.y() > 0 && Double.isFinite(floor) ? floor + rise : middle;
    double cut = Double.isNaN(choices.cut()) ? Math.rint(1000 * usual) / 1000 : choices.cut();
    DrawingView view =
        new DrawingView(
            choices.view(),
            choices.isCut() ? new SectionPlane(normal, cut) : null,
            choices.scale());
    LineDrawing drawing = LineDrawing.of(model, view, monitor.cancellation(), monitor::progress);
    return new Drawn(
        new Sheet(drawing, choices.unit(), title), view, cut, middle - half, middle + half);
  }

  @Override
  protected void show(@Nullable Drawn drawn) {
    paper.show(drawn == null ? null : drawn.sheet());
    if (drawn != null && !slider.isValueChanging()) {
      isShowing = true;
      slider.setMin(drawn.low());
      slider.setMax(drawn.high());
      slider.setBlockIncrement((drawn.high() - drawn.low()) / 50);
      slider.setValue(Double.isNaN(cut) ? drawn.cut() : cut);
      position.show(Double.isNaN(cut) ? drawn.cut() : cut);
      isShowing = false;
    }
  }

  @Override
  public List<MenuItem> exportItems() {
    return Stream.of(ExportFormat.PDF, ExportFormat.SVG, ExportFormat.DXF)
        .map(
            format ->
                exportItem(
                    "Drawing as " + format + "…",
                    drawn -> host().exportDrawing(format, drawn.view())))
        .toList();
  }

  @Override
  public void close() {
    paper.close();
    super.close();
  }
}
