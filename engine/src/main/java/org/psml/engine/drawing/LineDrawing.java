package org.psml.engine.drawing;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Model;

/**
 * A model as it is drawn. Points have x to the right and y up, in the model's unit and about its
 * origin.
 *
 * @param lines the edges that are seen, no stretch of them twice
 * @param bounds of the lines, the cuts and the rooms
 */
public record LineDrawing(
    DrawingView view, List<Line> lines, List<Cut> cuts, List<Room> rooms, Bounds bounds) {

  /** A stretch of an edge; {@code breadth} is the lesser side of its element in the drawing. */
  public record Line(String label, double x1, double y1, double x2, double y2, double breadth) {}

  /** The face that the section lays open in one solid: outlines and holes, filled by parity. */
  public record Cut(String label, Colour colour, List<List<Vec3>> rings) {}

  /**
   * A void that the section passes through, with a point well inside it and the box round its cut.
   */
  public record Room(String label, Vec3 at, Bounds bounds, double floorArea) {}

  public static LineDrawing of(
      Model model, DrawingView view, Cancellation cancellation, DoubleConsumer progress) {
    Projection projection = new Projection(model, view, cancellation);
    List<Line> lines =
        LineMerger.merge(
            new HiddenLineRemover(projection, cancellation).visibleLines(progress),
            projection.tolerance);
    Stream<Bounds> ofPoints =
        Stream.concat(
                lines.stream()
                    .flatMap(
                        line ->
                            Stream.of(
                                new Vec3(line.x1, line.y1, 0), new Vec3(line.x2, line.y2, 0))),
                projection.cuts.stream().flatMap(cut -> cut.rings.stream()).flatMap(List::stream))
            .map(Bounds::at);
    Bounds bounds =
        Stream.concat(ofPoints, projection.rooms.stream().map(Room::bounds))
            .reduce(Bounds::union)
            .orElse(Bounds.at(Vec3.ZERO));
    return new LineDrawing(view, lines, projection.cuts, projection.rooms, bounds);
  }
}
