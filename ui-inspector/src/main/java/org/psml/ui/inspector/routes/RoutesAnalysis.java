package org.psml.ui.inspector.routes;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.ShapePath;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.routes.Room;
import org.psml.engine.routes.Route;
import org.psml.engine.routes.Routes;
import org.psml.engine.routes.RoutesDiagram;
import org.psml.engine.routes.Walker;
import org.psml.ui.common.InvalidValueException;
import org.psml.ui.common.LatestTaskRunner;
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

/** Colours the floors by distance, lists the rooms, and draws the route to a click. */
public final class RoutesAnalysis extends Analysis<RoutesAnalysis.Result> {
  /** A result with its drawing, which takes too long to make on the UI thread. */
  public record Result(Routes routes, ViewOverlay diagram, double farthest) {}

  private final ToggleButton picksStart = new ToggleButton("outside");
  private final ListView<Room> rooms = new ListView<>();
  private final ColourScale scale = new ColourScale();
  private final LatestTaskRunner tracer = new LatestTaskRunner("route", this::say);
  private @Nullable Vec3 start;
  private @Nullable Vec3 goal;
  private @Nullable Result result;

  public RoutesAnalysis(AnalysisHost host) {
    super(host, new AnalysisCommand("routes", "Routes", "Shift+F9", "", "Finding routes"));
    Form form = new Form("routes");
    ObjectProperty<Walker> walker = host.walker();
    form.addNumber(
        "Width",
        "",
        walker,
        Walker::width,
        (w, v) -> new Walker(v, w.height(), w.step(), w.through()));
    form.addNumber(
        "Height",
        "",
        walker,
        Walker::height,
        (w, v) -> new Walker(w.width(), v, w.step(), w.through()));
    form.addNumber(
        "Step",
        "",
        walker,
        Walker::step,
        (w, v) -> new Walker(w.width(), w.height(), v, w.through()));
    form.addText("Through", "nothing", 6, this::passThrough).show(walker.get().through());
    form.add("From", Widgets.described(picksStart, "Press, then click a floor to start there"), "");
    picksStart.setOnAction(event -> setStart(null));
    walker.addListener((unused, old, now) -> update());
    rooms.setId("routes-rooms");
    rooms.setAccessibleText("Rooms");
    rooms.setPrefHeight(50);
    rooms.getStyleClass().add(Styles.DENSE);
    rooms.setCellFactory(list -> new RoomCell());
    rooms
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((unused, old, room) -> choose(room));
    VBox.setVgrow(rooms, Priority.ALWAYS);
    scale.setVisible(false);
    arrangeInOneRow(form, new VBox(4, scale, rooms));
    InspectorStyles.addTo(node());
  }

  private static final class RoomCell extends ListCell<Room> {
    @Override
    protected void updateItem(@Nullable Room room, boolean empty) {
      super.updateItem(room, empty);
      if (room == null) {
        setText(null);
      } else {
        String distance =
            room.route() == null ? "no way in" : NumberText.brief(room.route().length());
        setText(room.label() + "  ·  " + distance + "  ·  at " + room.middle().inWords());
      }
    }
  }

  private void passThrough(String path) {
    try {
      host().walker().set(host().walker().get().passing(path));
    } catch (ShapePath.Invalid fault) {
      throw new InvalidValueException(String.valueOf(fault.getMessage()));
    }
  }

  private void setStart(@Nullable Vec3 point) {
    start = point;
    picksStart.setText(
        point != null ? point.inWords() : picksStart.isSelected() ? "click a floor" : "outside");
    update();
  }

  @Override
  protected Object options() {
    return List.of(host().walker().get(), Optional.ofNullable(start));
  }

  @Override
  protected void offer(AnalysisInput input) {}

  @Override
  protected Optional<AnalysisJob<Result>> job(AnalysisInput input) {
    Walker walker = host().walker().get();
    Vec3 from = start;
    return Optional.of(
        monitor -> {
          Routes routes =
              new Routes(input.model(), walker, from, monitor.cancellation(), monitor::progress);
          return new Result(
              routes, RoutesDiagram.of(routes, monitor.cancellation()), routes.farthest());
        });
  }

  @Override
  protected void show(@Nullable Result shown) {
    result = shown;
    tracer.stop();
    scale.setVisible(shown != null);
    rooms
        .getItems()
        .setAll(
            shown == null
                ? List.of()
                : shown.routes().rooms().stream()
                    .sorted(Comparator.comparing(room -> room.route() != null))
                    .toList());
    if (shown != null) {
      scale.setRange("Distance: 0", NumberText.brief(shown.farthest()));
      setOverlay(shown.diagram());
      say(
          shown.routes().summary()
              + " Click a floor or a room for the way there; a section shows the floors indoors.");
      drawRoute();
    }
  }

  private void choose(@Nullable Room room) {
    if (room != null) {
      Route route = room.route();
      goal = route == null ? room.middle() : route.corners().get(route.corners().size() - 1);
      drawRoute();
    }
  }

  @Override
  protected boolean pointPicked(Vec3 point) {
    if (picksStart.isSelected()) {
      picksStart.setSelected(false);
      setStart(point);
    } else {
      goal = point;
      drawRoute();
    }
    return true;
  }

  private void drawRoute() {
    Result shown = result;
    Vec3 point = goal;
    if (shown != null && point != null) {
      tracer.start(
          cancellation -> {
            Optional<Route> route = shown.routes().to(point);
            return () -> {
              setOverlay(
                  route
                      .map(way -> RoutesDiagram.withRoute(shown.diagram(), way))
                      .orElse(shown.diagram()));
              say(
                  shown.routes().summary()
                      + route
                          .map(way -> " This walk is " + NumberText.brief(way.length()) + " long.")
                          .orElse(" No walk leads there."));
            };
          });
    }
  }

  @Override
  protected void projectClosed() {
    goal = null;
    setStart(null);
  }

  @Override
  public void close() {
    tracer.close();
    super.close();
  }
}
