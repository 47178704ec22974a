package org.psml.engine.routes;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.psml.engine.base.AnalysisException;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;
import org.psml.engine.model.ShapePath;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.scene.SceneIndexer;
import org.psml.engine.render.view.VoidMode;

/** Where one walker can stand on a model and on the ground round it. For any thread. */
public final class WalkableSurface {
  final FloorGraph floors;
  final Walker walker;

  /** The box round the solids. */
  final Bounds bounds;

  /**
   * Finds the surface.
   *
   * @throws AnalysisException if the model is empty or too large
   */
  public WalkableSurface(
      Model model, Walker walker, Cancellation cancellation, DoubleConsumer progress) {
    this.walker = walker;
    Scene solids = new SceneIndexer().index(model, VoidMode.HIDDEN, cancellation);
    if (solids.bounds().isEmpty()) {
      throw new AnalysisException("the model has no solids to walk among");
    }
    bounds = solids.bounds();
    Bounds covered = bounds;
    for (Element element : model.root().elements()) {
      cancellation.check();
      if (element.isVoid()) {
        covered = covered.union(Bounds.centred(element.solid().size()).placed(element.pose()));
      }
    }
    Grid grid =
        Grid.over(
            new Bounds(
                covered.minX(),
                bounds.minY(),
                covered.minZ(),
                covered.maxX(),
                covered.maxY(),
                covered.maxZ()),
            walker);
    SpanColumns columns = new SpanColumns(grid, walker);
    rasterise(model, new Rasteriser(grid, columns, model.segments(), cancellation), progress);
    floors = new FloorGraph(grid, columns, walker, cancellation);
  }

  private void rasterise(Model model, Rasteriser rasteriser, DoubleConsumer progress) {
    Set<PlacedSolid> passable = new HashSet<>();
    if (!walker.through().isEmpty()) {
      for (Element element : model.select(new ShapePath(walker.through())).root().elements()) {
        passable.add(new PlacedSolid(element.solid(), element.pose()));
      }
    }
    int done = 0;
    for (Element element : model.root().elements()) {
      if (!element.isVoid()
          && (passable.isEmpty()
              || !passable.contains(new PlacedSolid(element.solid(), element.pose())))) {
        rasteriser.add(element);
      }
      if (++done % 1024 == 0) {
        progress.accept((double) done / model.root().node().terminalCount());
      }
    }
  }

  /**
   * The side of a cell. A gap that is within about this of the walker's width may go either way.
   */
  public double precision() {
    return floors.grid.cell();
  }

  public Walker walker() {
    return walker;
  }

  /** The clear floor near a point that is on it, or up to the walker's height over it. */
  int floorNear(Vec3 point) {
    double reach = 1.5 * walker.width();
    Bounds near =
        new Bounds(
            point.x() - reach,
            point.y() - walker.height(),
            point.z() - reach,
            point.x() + reach,
            point.y() + walker.height() / 2,
            point.z() + reach);
    return floors.nearest(point, near, floor -> true);
  }

  /**
   * Where the feet are after a level move, which follows stairs and slides along walls. Empty if
   * they are on no floor, or beyond the model, where nothing is in the way.
   */
  public Optional<Vec3> move(Vec3 feet, Vec3 move) {
    Grid grid = floors.grid;
    double reach = walker.width();
    double rise = Math.max(walker.step(), walker.height() / 10);
    Bounds near =
        new Bounds(
            feet.x() - reach,
            feet.y() - rise,
            feet.z() - reach,
            feet.x() + reach,
            feet.y() + rise,
            feet.z() + reach);
    Vec3 start = grid.covers(feet) ? feet : feet.plus(move);
    int floor = grid.covers(start) ? floors.nearest(feet, near, any -> true) : FloorGraph.NONE;
    if (floor == FloorGraph.NONE) {
      return Optional.empty();
    }
    Vec3 from = floors.point(floor);
    double[] at = {from.x(), from.z()};
    if (floors.cells[floor] == grid.row(feet.z()) * grid.across() + grid.column(feet.x())) {
      at = new double[] {feet.x(), feet.z()};
    }
    int steps = (int) Math.ceil(2 * move.length() / grid.cell());
    for (int i = 0; i < 2 * steps; i++) {
      int axis = i % 2;
      double next = at[axis] + (axis == 0 ? move.x() : move.z()) / steps;
      int change =
          axis == 0 ? grid.column(next) - grid.column(at[0]) : grid.row(next) - grid.row(at[1]);
      int entered = change == 0 ? floor : floors.links[4 * floor + axis + (change > 0 ? 0 : 2)];
      if (entered != FloorGraph.NONE) {
        at[axis] = next;
        floor = entered;
      }
    }
    return Optional.of(new Vec3(at[0], floors.point(floor).y(), at[1]));
  }
}
