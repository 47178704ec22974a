package org.psml.engine.geometry.skeleton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.psml.engine.geometry.skeleton.EventFinder.Contact;

/**
 * Reconnects the wavefront where it touches itself at one moment.
 *
 * <p>There are no kinds of event. Edges are split where vertices lie on them, and vertices that
 * meet become one junction. Edges within a junction vanish, and two that run against each other
 * between the same junctions become a ridge. What is left at a junction is paired by angle. So any
 * number of events may coincide, as they do in squares and crosses.
 */
final class ContactResolver {
  /** Vertices that have met, and the point of the skeleton where they did. */
  private static final class Junction {
    final List<WavefrontVertex> vertices = new ArrayList<>();
    double x;
    double z;
    int point;
  }

  /** An edge as seen from a junction. */
  private record Spoke(WavefrontEdge edge, boolean leaves, double angle) {}

  private final List<WavefrontEdge> edges;
  private final SkeletonPoints points;
  private final double time;
  private final double tolerance;
  private final Map<WavefrontVertex, Junction> junctionOf = new LinkedHashMap<>();

  ContactResolver(List<WavefrontEdge> edges, SkeletonPoints points, double time, double tolerance) {
    this.edges = edges;
    this.points = points;
    this.time = time;
    this.tolerance = tolerance;
  }

  void resolve(List<Contact> contacts) {
    gather(contacts);
    List<Junction> junctions = List.copyOf(new LinkedHashSet<>(junctionOf.values()));
    junctions.forEach(this::place);
    junctions.forEach(this::removeClosedEdges);
    edges.removeIf(edge -> edge.removed);
    List<List<Spoke>> spokes = junctions.stream().map(this::spokes).toList();
    List<WavefrontVertex> made = new ArrayList<>();
    for (int i = 0; i < junctions.size(); i++) {
      reconnect(junctions.get(i), spokes.get(i), made);
    }
    made.forEach(vertex -> vertex.aim(tolerance));
  }

  private void gather(List<Contact> contacts) {
    Map<WavefrontEdge, List<WavefrontVertex>> splits = new LinkedHashMap<>();
    for (Contact contact : contacts) {
      WavefrontVertex vertex = contact.vertex();
      WavefrontEdge edge = contact.edge();
      double position = edge.position(vertex);
      double rest = edge.length() - position;
      if (vertex.equals(edge.from)) {
        merge(vertex, edge.to);
      } else if (Math.min(position, rest) <= tolerance) {
        merge(vertex, position < rest ? edge.from : edge.to);
      } else {
        splits.computeIfAbsent(edge, unused -> new ArrayList<>()).add(vertex);
      }
    }
    splits.forEach(this::split);
    // The tip of a spike whose two sides have closed up ends too, though nothing touches it.
    for (WavefrontVertex vertex : List.copyOf(junctionOf.keySet())) {
      WavefrontVertex tip = vertex.out.to;
      if (junction(vertex).equals(junctionOf.get(tip.out.to))) {
        junction(tip);
      }
    }
  }

  private void split(WavefrontEdge edge, List<WavefrontVertex> vertices) {
    vertices.sort(Comparator.comparingDouble(edge::position));
    WavefrontVertex end = edge.to;
    WavefrontEdge piece = edge;
    for (WavefrontVertex vertex : vertices) {
      WavefrontEdge rest = new WavefrontEdge(edge.face);
      edges.add(rest);
      WavefrontVertex cut = WavefrontVertex.joining(piece, rest, vertex.x, vertex.z, vertex.start);
      merge(vertex, cut);
      if (!piece.equals(edge) && piece.length() <= tolerance) {
        merge(piece.from, cut);
      }
      piece = rest;
    }
    piece.to = end;
    end.in = piece;
  }

  private Junction junction(WavefrontVertex vertex) {
    return junctionOf.computeIfAbsent(
        vertex,
        unused -> {
          Junction junction = new Junction();
          junction.vertices.add(vertex);
          return junction;
        });
  }

  private void merge(WavefrontVertex one, WavefrontVertex other) {
    Junction a = junction(one);
    Junction b = junction(other);
    if (!a.equals(b)) {
      Junction larger = a.vertices.size() >= b.vertices.size() ? a : b;
      for (WavefrontVertex vertex : (larger.equals(a) ? b : a).vertices) {
        larger.vertices.add(vertex);
        junctionOf.put(vertex, larger);
      }
    }
  }

  /** Ends the junction's vertices at the place of the slowest, which is known best. */
  private void place(Junction junction) {
    WavefrontVertex slowest =
        junction.vertices.stream()
            .filter(vertex -> !vertex.in.face.equals(vertex.out.face))
            .min(Comparator.comparingDouble(v -> v.vx * v.vx + v.vz * v.vz))
            .orElse(junction.vertices.get(0));
    junction.x = slowest.x;
    junction.z = slowest.z;
    junction.point =
        junction.vertices.stream()
            .mapToInt(vertex -> vertex.start)
            .filter(start -> points.isNear(start, junction.x, time, junction.z, tolerance))
            .findFirst()
            .orElseGet(() -> points.add(junction.x, time, junction.z));
    for (WavefrontVertex vertex : junction.vertices) {
      vertex.endAt(junction.point);
      vertex.x = junction.x;
      vertex.z = junction.z;
    }
  }

  private void removeClosedEdges(Junction junction) {
    for (WavefrontVertex vertex : junction.vertices) {
      WavefrontEdge edge = vertex.out;
      Junction far = junctionOf.get(edge.to);
      if (junction.equals(far)) {
        edge.removed = true;
      } else if (far != null) {
        for (WavefrontVertex other : far.vertices) {
          WavefrontEdge back = other.out;
          if (!edge.removed && !back.removed && junction.equals(junctionOf.get(back.to))) {
            edge.removed = true;
            back.removed = true;
            edge.face.border.add(far.point, junction.point);
            back.face.border.add(junction.point, far.point);
          }
        }
      }
    }
  }

  /** The edges that are left at a junction, counter-clockwise. */
  private List<Spoke> spokes(Junction junction) {
    List<Spoke> spokes = new ArrayList<>();
    for (WavefrontVertex vertex : junction.vertices) {
      if (!vertex.out.removed) {
        spokes.add(new Spoke(vertex.out, true, angle(junction, vertex.out.to)));
      }
      if (!vertex.in.removed) {
        spokes.add(new Spoke(vertex.in, false, angle(junction, vertex.in.from)));
      }
    }
    spokes.sort(Comparator.comparingDouble(Spoke::angle));
    return spokes;
  }

  private static double angle(Junction junction, WavefrontVertex toward) {
    return Math.atan2(toward.z - junction.z, toward.x - junction.x);
  }

  /** The inside lies between each edge that leaves and the next one round, which must arrive. */
  private static void reconnect(Junction junction, List<Spoke> spokes, List<WavefrontVertex> made) {
    for (int i = 0; i < spokes.size(); i++) {
      Spoke spoke = spokes.get(i);
      Spoke next = spokes.get((i + 1) % spokes.size());
      if (spoke.leaves() == next.leaves()) {
        throw SkeletonException.unresolved();
      }
      if (spoke.leaves()) {
        made.add(
            WavefrontVertex.joining(
                next.edge(), spoke.edge(), junction.x, junction.z, junction.point));
      }
    }
  }
}
