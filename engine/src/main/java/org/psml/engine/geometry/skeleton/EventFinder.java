package org.psml.engine.geometry.skeleton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds when the wavefront next touches itself, and where it touches itself now. */
final class EventFinder {
  private static final Comparator<WavefrontEdge> LEFT_TO_RIGHT =
      Comparator.comparingDouble(edge -> edge.minX);

  /** A vertex that lies on an edge. If it is that edge's own start, the edge has no length left. */
  record Contact(WavefrontVertex vertex, WavefrontEdge edge) {}

  private final List<WavefrontEdge> edges;
  private final double tolerance;
  private double delay;
  private @Nullable Contact next;

  EventFinder(List<WavefrontEdge> edges, double tolerance) {
    this.edges = edges;
    this.tolerance = tolerance;
  }

  /** The time until the next event, or the horizon if there is none before it. */
  double timeToNextEvent(double horizon) {
    delay = horizon;
    next = null;
    for (WavefrontEdge edge : edges) {
      double rate = edge.growthRate();
      if (rate < -1e-12) {
        double time = Math.max(0, edge.length()) / -rate;
        if (time < delay) {
          delay = time;
          next = new Contact(edge.from, edge);
        }
      }
    }
    forNearPairs(delay, this::considerHit);
    return delay;
  }

  private void considerHit(WavefrontVertex vertex, WavefrontEdge edge) {
    SweptFace face = edge.face;
    double approach = face.speed - face.inward(vertex.vx, vertex.vz);
    double gap = face.inward(vertex.x - edge.from.x, vertex.z - edge.from.z);
    if (approach < 1e-12 || gap < -tolerance || edge.startedWith(vertex)) {
      return;
    }
    double time = Math.max(0, gap) / approach;
    if (time < delay) {
      double drift = face.along(vertex.vx - edge.from.vx, vertex.vz - edge.from.vz);
      double position = edge.position(vertex) + drift * time;
      double length = edge.length() + edge.growthRate() * time;
      if (position > -tolerance / 2 && position < length + tolerance / 2) {
        delay = time;
        next = new Contact(vertex, edge);
      }
    }
  }

  /**
   * All contacts, once the wavefront has moved by the time last found. The event that set that time
   * is among them however it was rounded, so that every event changes the wavefront.
   */
  List<Contact> contacts() {
    List<Contact> contacts = new ArrayList<>();
    if (next != null) {
      contacts.add(next);
    }
    forNearPairs(
        0,
        (vertex, edge) -> {
          if (!edge.startedWith(vertex) && liesOn(vertex, edge)) {
            contacts.add(new Contact(vertex, edge));
          }
        });
    for (WavefrontEdge edge : edges) {
      if (edge.from.start != edge.to.start && edge.from.distance(edge.to) <= tolerance) {
        contacts.add(new Contact(edge.from, edge));
      }
    }
    return contacts;
  }

  private boolean liesOn(WavefrontVertex vertex, WavefrontEdge edge) {
    double position = edge.position(vertex);
    if (position <= 0 || position >= edge.length()) {
      return vertex.distance(position <= 0 ? edge.from : edge.to) <= tolerance;
    }
    return Math.abs(edge.face.inward(vertex.x - edge.from.x, vertex.z - edge.from.z)) <= tolerance;
  }

  /** Visits each vertex with each edge that it may come near within some time. */
  private void forNearPairs(double duration, BiConsumer<WavefrontVertex, WavefrontEdge> visitor) {
    for (WavefrontEdge edge : edges) {
      edge.boundFor(duration, tolerance);
    }
    edges.sort(LEFT_TO_RIGHT); // nearly in order from the last time, so this is linear
    for (int i = 0; i < edges.size(); i++) {
      WavefrontEdge one = edges.get(i);
      for (int j = i + 1; j < edges.size() && edges.get(j).minX <= one.maxX; j++) {
        WavefrontEdge other = edges.get(j);
        if (other.minZ <= one.maxZ && one.minZ <= other.maxZ) {
          visitor.accept(one.from, other);
          visitor.accept(other.from, one);
        }
      }
    }
  }
}
