package org.psml.engine.geometry.skeleton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.psml.engine.geometry.skeleton.EventFinder.Contact;
import org.psml.engine.geometry.skeleton.StraightSkeleton.Face;

/**
 * The outline as it shrinks (Aichholzer and others, 1995). Time is the distance moved.
 *
 * <p>All vertices are moved from one event to the next, and the next event is then looked for
 * afresh. A queue of events would be faster on large outlines, but it holds times, and a vertex
 * between nearly opposite edges is so fast that a rounded time says little about its place.
 */
final class Wavefront {
  /** A gable that turns less than this from a sloping neighbour counts as going straight on. */
  private static final double STRAIGHT_ON = 0.02;

  private final List<WavefrontEdge> edges = new ArrayList<>();
  private final List<SweptFace> faces = new ArrayList<>();
  private final SkeletonPoints points = new SkeletonPoints();
  private final EventFinder events;
  private final double originX;
  private final double originZ;
  private final double size;
  private final double tolerance;
  private double time;

  Wavefront(double[][] rings, BitSet gables, Envelope bounds, double tolerance) {
    this.tolerance = tolerance;
    size = bounds.maxExtent();
    boolean far = Math.abs(bounds.getMinX()) + Math.abs(bounds.getMinY()) > 16 * size;
    originX = far ? bounds.getMinX() : 0;
    originZ = far ? bounds.getMinY() : 0;
    events = new EventFinder(edges, tolerance);
    int firstEdge = 0;
    for (int r = 0; r < rings.length; r++) {
      addRing(rings[r], r > 0, firstEdge, gables);
      firstEdge += pointCount(rings[r]);
    }
  }

  /** The points of a ring, without a repeat of the first at the end. */
  static int pointCount(double[] ring) {
    int last = ring.length - 2;
    return ring.length / 2
        - (last > 0 && ring[0] == ring[last] && ring[1] == ring[last + 1] ? 1 : 0);
  }

  private void addRing(double[] ring, boolean hole, int firstEdge, BitSet gables) {
    int count = pointCount(ring);
    double area = 0;
    for (int i = 0; i < count; i++) {
      int j = (i + 1) % count;
      points.add(ring[2 * i] - originX, 0, ring[2 * i + 1] - originZ);
      area += (ring[2 * i] - ring[0]) * (ring[2 * j + 1] - ring[1]);
      area -= (ring[2 * j] - ring[0]) * (ring[2 * i + 1] - ring[1]);
    }
    boolean forward = (area > 0) != hole;
    List<WavefrontEdge> chain = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int number = firstEdge + (forward ? i : count - 1 - i);
      int following = firstEdge + (number - firstEdge + 1) % count;
      int from = forward ? number : following;
      int to = forward ? following : number;
      double dx = points.x(to) - points.x(from);
      double dz = points.z(to) - points.z(from);
      if (dx != 0 || dz != 0) {
        chain.add(addEdge(new SweptFace(number, dx, dz, gables.get(number) ? 0 : 1)));
        starts.add(from);
      }
    }
    for (int i = 0; i < chain.size(); i++) {
      int start = starts.get(i);
      WavefrontEdge before = chain.get((i + chain.size() - 1) % chain.size());
      WavefrontVertex.joining(before, chain.get(i), points.x(start), points.z(start), start);
    }
  }

  private WavefrontEdge addEdge(SweptFace face) {
    WavefrontEdge edge = new WavefrontEdge(face);
    faces.add(face);
    edges.add(edge);
    return edge;
  }

  StraightSkeleton advanceTo(double limit) {
    resolveContacts(); // a hole may touch the outer ring from the start
    faces.forEach(face -> face.border.clear());
    FaceBorder floor = new FaceBorder();
    for (WavefrontEdge edge : edges) {
      edge.face.border.add(edge.from.start, edge.to.start);
      floor.add(edge.from.start, edge.to.start);
    }
    List.copyOf(edges).forEach(edge -> addCheek(edge.from));
    edges.forEach(edge -> edge.from.aim(tolerance));
    propagate(limit);
    FaceBorder core = stop();
    return new StraightSkeleton(
        points.toArray(originX, originZ), level(floor, false), sweptFaces(), level(core, true));
  }

  /**
   * Where a gable goes straight on into a sloping edge, or turns a little outward, no corner can
   * follow both sensibly. An upright face across the roof, such as a dormer has, ends the slope.
   */
  private void addCheek(WavefrontVertex vertex) {
    SweptFace in = vertex.in.face;
    SweptFace out = vertex.out.face;
    if (in.speed != out.speed && vertex.turnCosine() > 1e-6 && vertex.turnSine() < STRAIGHT_ON) {
      WavefrontEdge cheek =
          addEdge(
              in.speed > 0
                  ? new SweptFace(out.edge, in.dz, -in.dx, 0)
                  : new SweptFace(in.edge, -out.dz, out.dx, 0));
      WavefrontVertex.joining(vertex.in, cheek, vertex.x, vertex.z, vertex.start);
      WavefrontVertex.joining(cheek, vertex.out, vertex.x, vertex.z, vertex.start);
    }
  }

  private void propagate(double limit) {
    int stepsLeft = 100 + 20 * edges.size();
    // Looking only a little ahead keeps the pairs to test few on a large outline.
    double leastHorizon = edges.size() > 64 ? size / edges.size() : 2 * size;
    double horizon = leastHorizon;
    while (edges.stream().anyMatch(edge -> edge.face.speed > 0)) {
      double left = limit - time;
      double delay = events.timeToNextEvent(Math.max(0, Math.min(horizon, left)));
      for (WavefrontEdge edge : edges) {
        edge.from.x += edge.from.vx * delay;
        edge.from.z += edge.from.vz * delay;
      }
      time = delay >= left ? limit : time + delay;
      if (!resolveContacts() && time >= limit) {
        return;
      }
      if (--stepsLeft < 0 || time > 1000 * size) {
        throw SkeletonException.unresolved();
      }
      horizon = Math.max(leastHorizon, 2 * delay);
    }
    if (Double.isFinite(limit)) {
      time = limit;
    }
  }

  private boolean resolveContacts() {
    List<Contact> contacts = events.contacts();
    if (!contacts.isEmpty()) {
      new ContactResolver(edges, points, time, tolerance).resolve(contacts);
    }
    return !contacts.isEmpty();
  }

  /** Ends all vertices where they are, and returns the border of what is left. */
  private FaceBorder stop() {
    Map<WavefrontVertex, Integer> ends = new HashMap<>();
    for (WavefrontEdge edge : edges) {
      WavefrontVertex vertex = edge.from;
      boolean justStarted =
          points.y(vertex.start) > 0
              && points.isNear(vertex.start, vertex.x, time, vertex.z, tolerance);
      int end = justStarted ? vertex.start : points.add(vertex.x, time, vertex.z);
      vertex.endAt(end);
      ends.put(vertex, end);
    }
    FaceBorder core = new FaceBorder();
    for (WavefrontEdge edge : edges) {
      int from = Objects.requireNonNull(ends.get(edge.from));
      int to = Objects.requireNonNull(ends.get(edge.to));
      edge.face.border.add(to, from);
      core.add(from, to);
    }
    return core;
  }

  private List<Face> level(FaceBorder border, boolean up) {
    return border.toPolygons(p -> new Coordinate(points.x(p), points.z(p)), noArea()).stream()
        .map(loops -> new Face(-1, false, 0, 0, up ? reversed(loops) : loops))
        .toList();
  }

  private List<Face> sweptFaces() {
    faces.sort(Comparator.comparingInt(face -> face.edge));
    List<Face> result = new ArrayList<>();
    for (SweptFace face : faces) {
      for (List<int[]> loops :
          face.border.toPolygons(
              p -> new Coordinate(face.along(points.x(p), points.z(p)), points.y(p)), noArea())) {
        checkFlat(face, loops);
        result.add(new Face(face.edge, face.speed == 0, face.dz, -face.dx, reversed(loops)));
      }
    }
    return result;
  }

  private void checkFlat(SweptFace face, List<int[]> loops) {
    int first = loops.get(0)[0];
    for (int[] loop : loops) {
      for (int p : loop) {
        double moved = face.inward(points.x(p) - points.x(first), points.z(p) - points.z(first));
        double error = moved - face.speed * (points.y(p) - points.y(first));
        if (!(Math.abs(error) <= 32 * tolerance)) {
          throw SkeletonException.unresolved();
        }
      }
    }
  }

  private double noArea() {
    return 8 * tolerance * size;
  }

  /** Counter-clockwise with x to the right and z up is clockwise from above, where y points. */
  private static List<int[]> reversed(List<int[]> loops) {
    return loops.stream()
        .map(loop -> IntStream.range(0, loop.length).map(i -> loop[loop.length - 1 - i]).toArray())
        .toList();
  }
}
