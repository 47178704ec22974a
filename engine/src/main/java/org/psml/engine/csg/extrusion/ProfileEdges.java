package org.psml.engine.csg.extrusion;

import java.util.Arrays;
import java.util.List;
import org.psml.engine.csg.overlay.TopologyException;

/** The edges and points of all the profiles of an overlay, numbered one operand after another. */
final class ProfileEdges {
  final int count;

  /** For each operand, and one more: its first edge. */
  final int[] firstEdge;

  /** For each edge: its two points, its operand, and the face that it stands for. */
  final int[] from;

  final int[] to;
  final int[] operand;
  final int[] face;

  /** For each edge, and then for each operand: least x and y, and greatest x and y. */
  private final double[] boxes;

  private final double[] lengths;

  /** The x and y of each point. Crossings are added to them. */
  double[] xy;

  int pointCount;

  /** The boxes reach beyond their edges by a margin, and no edge may be as short as two. */
  ProfileEdges(List<Profile> profiles, double margin) {
    firstEdge = new int[profiles.size() + 1];
    for (int i = 0; i < profiles.size(); i++) {
      firstEdge[i + 1] = firstEdge[i] + profiles.get(i).walls.size() / 3;
    }
    count = firstEdge[profiles.size()];
    from = new int[count];
    to = new int[count];
    operand = new int[count];
    face = new int[count];
    lengths = new double[count];
    boxes = new double[4 * (count + profiles.size())];
    xy = new double[2 * count + 16];
    for (int i = 0; i < profiles.size(); i++) {
      add(profiles.get(i), i);
      measure(i, margin);
    }
  }

  private void add(Profile profile, int number) {
    int[] numbers = new int[profile.points.length / 3];
    for (int edge = firstEdge[number], i = 0; i < profile.walls.size(); edge++, i += 3) {
      operand[edge] = number;
      face[edge] = profile.walls.get(i);
      from[edge] = numberOf(profile, profile.walls.get(i + 1), numbers);
      to[edge] = numberOf(profile, profile.walls.get(i + 2), numbers);
    }
  }

  private int numberOf(Profile profile, int point, int[] numbers) {
    if (numbers[point] == 0) {
      numbers[point] = 1 + addPoint(profile.points[3 * point], profile.points[3 * point + 1]);
    }
    return numbers[point] - 1;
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
        double start = xy[2 * from[edge] + k];
        double end = xy[2 * to[edge] + k];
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
    return xy[2 * to[edge]] - xy[2 * from[edge]];
  }

  double rise(int edge) {
    return xy[2 * to[edge] + 1] - xy[2 * from[edge] + 1];
  }

  double length(int edge) {
    return lengths[edge];
  }

  /** How far a place lies to the left of an edge's line. */
  double leftOf(int edge, double x, double y) {
    int start = 2 * from[edge];
    return (run(edge) * (y - xy[start + 1]) - rise(edge) * (x - xy[start])) / lengths[edge];
  }

  /** How far it lies along that line, from the edge's start. */
  double along(int edge, double x, double y) {
    int start = 2 * from[edge];
    return (run(edge) * (x - xy[start]) + rise(edge) * (y - xy[start + 1])) / lengths[edge];
  }
}
