package org.psml.engine.fit;

import java.util.stream.IntStream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.scan.Scan;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.BoxTree;

/** Tells the points of a scan that lie among others, as on a surface, from those that lie alone. */
final class Crowding {
  private static final int NEIGHBOURS = 16;
  private static final int PROBES = 101;

  private final Scan scan;
  private final BoxTree tree;

  /** Within this, a usual point has its number of neighbours. */
  private final double reach;

  Crowding(Scan scan, Cancellation cancellation) {
    this.scan = scan;
    double[] boxes = new double[6 * scan.size()];
    for (int i = 0; i < scan.size(); i++) {
      BoxTree.put(boxes, i, Bounds.at(scan.point(i)));
    }
    tree = new BoxTree(boxes, cancellation);
    double[] reaches =
        IntStream.range(0, Math.min(PROBES, scan.size()))
            .mapToDouble(this::reachOf)
            .sorted()
            .toArray();
    reach = reaches[reaches.length / 2];
  }

  private double reachOf(int index) {
    Vec3 point = scan.point(index);
    double[] distances =
        IntStream.range(0, scan.size())
            .mapToDouble(i -> scan.point(i).minus(point).length())
            .sorted()
            .toArray();
    return distances[Math.min(NEIGHBOURS, distances.length - 1)];
  }

  /** A point on an edge has half the usual neighbours, and one on a corner a quarter. */
  boolean isAlone(int index) {
    Vec3 point = scan.point(index);
    int[] found = {0};
    tree.visit(
        Bounds.at(point).grown(reach),
        other -> scan.point(other).minus(point).length() > reach || ++found[0] <= NEIGHBOURS / 4);
    return found[0] <= NEIGHBOURS / 4;
  }
}
