package org.psml.engine.csg.extrusion;

import java.util.Arrays;
import java.util.List;
import org.psml.engine.csg.overlay.TopologyException;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * The edges and points of the profiles of an overlay, numbered one operand after another. A
 * cutter's edge that lies above or below all of the first operand is left out: it neither bounds
 * the result nor winds round a point of it.
 */
final class ProfileEdges {
  /** For each operand, and one more: its first edge. */
  final int[] firstEdge;

  /** The x and y of each point. Crossings are added to them. */
  double[] xy = new double[64];

  int pointCount;
  int count;

  /** For each edge: its two points, its operand, and the face that it stands for. */
  private final IntList edges = new IntList(64);

  /** For each edge, and then for each operand: least x and y, and greatest x and y. */
  private final double[] boxes;

  private final double[] lengths;

  /** The boxes reach beyond their edges by a margin, and no edge may be as short as two. */
  ProfileEdges(List<Profile> profiles, double margin) {
    firstEdge = new int[profiles.size() + 1];
    add(profiles.get(0), 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    double bottom = Double.POSITIVE_INFINITY;
    double top = Double.NEGATIVE_INFINITY;
    for (int point = 0; point < pointCount; point++) {
      bottom = Math.min(bottom, xy[2 * point + 1]);
      top = Math.max(top, xy[2 * point + 1]);
    }
    for (int i = 1; i < profiles.size(); i++) {
      add(profiles.get(i), i, bottom - 2 * margin, top + 2 * margin);
    }
    lengths = new double[count];
    boxes = new double[4 * (count + profiles.size())];
    for (int i = 0; i < profiles.size(); i++) {
      measure(i, margin);
    }
  }

  private void add(Profile profile, int number, double bottom, double top) {
    int[] numbers = new int[profile.input().faces().points().length / 3];
    for (int wall = 0; wall < profile.wallCount(); wall++) {
      double start = profile.across(profile.start(wall), 1);
      double end = profile.across(profile.end(wall), 1);
      if ((start >= bottom || end >= bottom) && (start <= top || end <= top)) {
        edges.add(
            numberOf(profile, profile.start(wall), numbers),
            numberOf(profile, profile.end(wall), numbers));
        edges.add(number, profile.face(wall));
        count++;
      }
    }
    firstEdge[number + 1] = count;
  }

  private int numberOf(Profile profile, int point, int[] numbers) {
    if (numbers[point] == 0) {
      numbers[point] = 1 + addPoint(profile.across(point, 0), profile.across(point, 1));
    }
    return numbers[point] - 1;
  }

  int from(int edge) {
    return edges.get(4 * edge);
  }

  int to(int edge) {
    return edges.get(4 * edge + 1);
  }

  int operand(int edge) {
    return edges.get(4 * edge + 2);
  }

  int face(int edge) {
    return edges.get(4 * edge + 3);
  }

  int addPoint(double x, double y) {
    if (2 * pointCount == xy.length) {
      xy = Arrays.copyOf(xy, 2 * xy.length);
    }
    xy[2 * pointCount] = x;
    xy[2 * pointCount + 1] = y;
    return pointCount++;
  }

  private void measure(int number, double margin) {
    int whole = 4 * boxOf(number);
    Arrays.fill(boxes, whole, whole + 2, Double.POSITIVE_INFINITY);
    Arrays.fill(boxes, whole + 2, whole + 4, Double.NEGATIVE_INFINITY);
    for (int edge = firstEdge[number]; edge < firstEdge[number + 1]; edge++) {
      for (int k = 0; k < 2; k++) {
        double start = xy[2 * from(edge) + k];
        double end = xy[2 * to(edge) + k];
        boxes[4 * edge + k] = Math.min(start, end) - margin;
        boxes[4 * edge + 2 + k] = Math.max(start, end) + margin;
        boxes[whole + k] = Math.min(boxes[whole + k], boxes[4 * edge + k]);
        boxes[whole + 2 + k] = Math.max(boxes[whole + 2 + k], boxes[4 * edge + 2 + k]);
      }
      lengths[edge] = Math.sqrt(run(edge) * run(edge) + rise(edge) * rise(edge));
      if (lengths[edge] <= 2 * margin) {
        throw new TopologyException("a wall is a sliver");
      }
    }
  }

  int operandCount() {
    return firstEdge.length - 1;
  }

  /** The number of an operand's box. That of an edge's box is the edge's. */
  int boxOf(int number) {
    return count + number;
  }

  boolean overlap(int box, int other) {
    return boxes[4 * box] <= boxes[4 * other + 2]
        && boxes[4 * other] <= boxes[4 * box + 2]
        && boxes[4 * box + 1] <= boxes[4 * other + 3]
        && boxes[4 * other + 1] <= boxes[4 * box + 3];
  }

  boolean spans(int box, double y) {
    return boxes[4 * box + 1] <= y && y <= boxes[4 * box + 3];
  }

  boolean holds(int box, double x, double y) {
    return spans(box, y) && boxes[4 * box] <= x && x <= boxes[4 * box + 2];
  }

  double run(int edge) {
    return xy[2 * to(edge)] - xy[2 * from(edge)];
  }

  double rise(int edge) {
    return xy[2 * to(edge) + 1] - xy[2 * from(edge) + 1];
  }

  double length(int edge) {
    return lengths[edge];
  }

  /** How far a place lies to the left of an edge's line. */
  double leftOf(int edge, double x, double y) {
    int start = 2 * from(edge);
    return (run(edge) * (y - xy[start + 1]) - rise(edge) * (x - xy[start])) / lengths[edge];
  }

  /** How far it lies along that line, from the edge's start. */
  double along(int edge, double x, double y) {
    int start = 2 * from(edge);
    return (run(edge) * (x - xy[start]) + rise(edge) * (y - xy[start + 1])) / lengths[edge];
  }
}
