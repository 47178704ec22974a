package org.psml.engine.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.AnalysisException;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Wording;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;

/** The shortest walks from one start to everywhere on a model. */
public final class Routes {
  final WalkableSurface surface;
  final DistanceField field;

  private final @Nullable Vec3 start;
  private final RouteTracer tracer;
  private final List<Room> rooms;

  /**
   * Walks a model.
   *
   * @param start on a floor or a little over it; null for anywhere outside the box round the solids
   * @throws AnalysisException if the model is too large, or one cannot stand at the start
   */
  public Routes(
      Model model,
      Walker walker,
      @Nullable Vec3 start,
      Cancellation cancellation,
      DoubleConsumer progress) {
    this.start = start;
    surface = new WalkableSurface(model, walker, cancellation, share -> progress.accept(share / 2));
    field = new DistanceField(surface.floors, startingFloors(), cancellation);
    progress.accept(0.9);
    tracer = new RouteTracer(surface, field);
    rooms =
        RoomFinder.of(model, walker, cancellation).stream()
            .map(
                place -> {
                  cancellation.check();
                  return new Room(
                      place.path(), place.element().label(), place.middle(), routeInto(place));
                })
            .toList();
  }

  private IntStream startingFloors() {
    FloorGraph floors = surface.floors;
    if (start == null) {
      return IntStream.range(0, floors.cells.length)
          .filter(floor -> floors.levels[floor] == 0 && floors.isClear(floor))
          .filter(floor -> isOutside(floors.point(floor)));
    }
    Grid grid = floors.grid;
    int floor =
        surface.floorNear(
            grid.covers(start)
                ? start
                : grid.middle(grid.row(start.z()) * grid.across() + grid.column(start.x()), 0));
    if (floor == FloorGraph.NONE) {
      throw new AnalysisException(
          "there is no floor with room to stand at "
              + start.inWords()
              + "; the ground is at y = "
              + Wording.rounded(grid.origin().y(), 6));
    }
    return IntStream.of(floor);
  }

  private boolean isOutside(Vec3 point) {
    Bounds box = surface.bounds;
    return point.x() < box.minX()
        || point.x() > box.maxX()
        || point.z() < box.minZ()
        || point.z() > box.maxZ();
  }

  private @Nullable Route routeInto(RoomFinder.Place place) {
    Vec3 middle = place.middle();
    Bounds box = Bounds.centred(place.element().solid().size()).placed(place.element().pose());
    double rise = surface.walker.height() / 2;
    for (Bounds area : List.of(Bounds.at(middle), box)) {
      int floor =
          surface.floors.nearest(
              middle,
              new Bounds(
                  area.minX(),
                  middle.y() - rise,
                  area.minZ(),
                  area.maxX(),
                  middle.y() + rise,
                  area.maxZ()),
              each -> field.reaches(each) && place.isOver(surface.floors.point(each)));
      if (floor != FloorGraph.NONE) {
        return route(floor, middle);
      }
    }
    return null;
  }

  /** The walk to the floor at or near a point; empty if there is none. */
  public Optional<Route> to(Vec3 point) {
    int floor = surface.floorNear(point);
    return floor != FloorGraph.NONE && field.reaches(floor)
        ? Optional.of(route(floor, point))
        : Optional.empty();
  }

  /** The ends are moved from the middles of their cells to the points that were asked for. */
  private Route route(int floor, Vec3 goal) {
    List<Vec3> corners = new ArrayList<>(tracer.to(floor));
    if (corners.size() == 1) {
      corners.add(corners.get(0));
    }
    corners.set(corners.size() - 1, exact(corners.get(corners.size() - 1), goal));
    if (start != null) {
      corners.set(0, exact(corners.get(0), start));
      if (!surface.floors.grid.covers(start)) {
        corners.add(0, new Vec3(start.x(), corners.get(0).y(), start.z()));
      }
    }
    return new Route(List.copyOf(corners));
  }

  private Vec3 exact(Vec3 onFloor, Vec3 wanted) {
    Vec3 level = new Vec3(wanted.x(), onFloor.y(), wanted.z());
    return level.minus(onFloor).length() < surface.precision() ? level : onFloor;
  }

  /** In the order of derivation. */
  public List<Room> rooms() {
    return rooms;
  }

  /** The length of the longest of all the walks. */
  public double farthest() {
    float farthest = 0;
    for (float distance : field.distances) {
      farthest = distance < Float.POSITIVE_INFINITY ? Math.max(farthest, distance) : farthest;
    }
    return farthest;
  }

  /** The result in a sentence. */
  public String summary() {
    long reached = rooms.stream().filter(room -> room.route() != null).count();
    return rooms.isEmpty()
        ? "The model has no void that is large enough to stand in."
        : String.format(
            Locale.ROOT,
            "%,d of %s can be reached. Widths count to within %s.",
            reached,
            Wording.count(rooms.size(), "room"),
            Wording.rounded(surface.precision(), 1));
  }
}
