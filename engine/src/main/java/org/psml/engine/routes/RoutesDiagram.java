package org.psml.engine.routes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Wording;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.IntList;
import org.psml.engine.model.Colour;
import org.psml.engine.overlay.ColourRamp;
import org.psml.engine.overlay.ViewOverlay;

/** Draws the floors in the colour of their distance, and marks the rooms that cannot be reached. */
public final class RoutesDiagram {
  private static final Colour ROUTE = Colour.ofPacked(0x16233A);
  private static final Colour CUT_OFF = Colour.ofPacked(0xD01818);

  /** Level cells are drawn as rectangles of at most this side, whose colour blends. */
  private static final int LONGEST_SIDE = 24;

  private final FloorGraph floors;
  private final DistanceField field;
  private final double farthest;
  private final BitSet drawn = new BitSet();

  /** For each rectangle, its four corner floors in turn. */
  private final IntList rectangles = new IntList();

  private RoutesDiagram(Routes routes) {
    floors = routes.surface.floors;
    field = routes.field;
    farthest = Math.max(routes.surface.precision(), routes.farthest());
  }

  public static ViewOverlay of(Routes routes, Cancellation cancellation) {
    RoutesDiagram diagram = new RoutesDiagram(routes);
    for (int floor = 0; floor < diagram.floors.cells.length; floor++) {
      if (diagram.field.reaches(floor) && !diagram.drawn.get(floor)) {
        cancellation.check();
        diagram.growRectangle(floor);
      }
    }
    List<ViewOverlay.Line> crosses = new ArrayList<>();
    List<ViewOverlay.Marker> labels = new ArrayList<>();
    double arm = routes.surface.walker.width() / 2;
    for (Room room : routes.rooms()) {
      if (room.route() == null) {
        for (Vec3 way : List.of(new Vec3(arm, 0, arm), new Vec3(arm, 0, -arm))) {
          crosses.add(
              new ViewOverlay.Line(
                  List.of(room.middle().minus(way), room.middle().plus(way)), CUT_OFF, 3, true));
        }
        labels.add(new ViewOverlay.Marker(room.middle(), room.label() + ": no way in", CUT_OFF));
      }
    }
    return ViewOverlay.NONE
        .withSurfaces(List.of(diagram.triangles()))
        .withLines(crosses)
        .withMarkers(labels);
  }

  /** A diagram with a route on it, and that route's length at its end. */
  public static ViewOverlay withRoute(ViewOverlay diagram, Route route) {
    List<ViewOverlay.Line> lines = new ArrayList<>(diagram.lines());
    lines.add(new ViewOverlay.Line(route.corners(), Colour.WHITE, 6, true));
    lines.add(new ViewOverlay.Line(route.corners(), ROUTE, 3, true));
    List<ViewOverlay.Marker> labels = new ArrayList<>(diagram.markers());
    Vec3 end = route.corners().get(route.corners().size() - 1);
    labels.add(0, new ViewOverlay.Marker(end, Wording.rounded(route.length(), 3), ROUTE));
    return diagram.withLines(lines).withMarkers(labels);
  }

  private void growRectangle(int first) {
    int width = run(first, LONGEST_SIDE);
    int firstEnd = mark(first, width);
    int last = first;
    int lastEnd = firstEnd;
    for (int rows = 1; rows < LONGEST_SIDE; rows++) {
      int next = floors.links[4 * last + 1];
      if (!continues(next, first) || run(next, width) < width) {
        break;
      }
      last = next;
      lastEnd = mark(next, width);
    }
    for (int corner : new int[] {first, last, lastEnd, firstEnd}) {
      rectangles.add(corner);
    }
  }

  private boolean continues(int floor, int first) {
    return floor != FloorGraph.NONE
        && !drawn.get(floor)
        && floors.levels[floor] == floors.levels[first];
  }

  private int run(int first, int most) {
    int length = 1;
    for (int floor = floors.links[4 * first];
        length < most && continues(floor, first);
        floor = floors.links[4 * floor]) {
      length++;
    }
    return length;
  }

  private int mark(int first, int length) {
    int floor = first;
    drawn.set(floor);
    for (int i = 1; i < length; i++) {
      floor = floors.links[4 * floor];
      drawn.set(floor);
    }
    return floor;
  }

  private ViewOverlay.Triangles triangles() {
    int[] order = {0, 1, 2, 0, 2, 3};
    int[] colours = new int[rectangles.size() / 4 * order.length];
    float[] offsets = new float[3 * colours.length];
    double half = floors.grid.cell() / 2;
    for (int i = 0; i < colours.length; i++) {
      int corner = order[i % order.length];
      int floor = rectangles.get(i / order.length * 4 + corner);
      Vec3 at = floors.point(floor).minus(floors.grid.origin());
      offsets[3 * i] = (float) (at.x() + (corner < 2 ? -half : half));
      offsets[3 * i + 1] = (float) (at.y() + half / 5);
      offsets[3 * i + 2] = (float) (at.z() + (corner % 3 == 0 ? -half : half));
      colours[i] = ColourRamp.packed(field.distances[floor] / farthest);
    }
    return new ViewOverlay.Triangles(
        new ViewOverlay.Vertices(floors.grid.origin(), offsets, colours));
  }
}
