package org.psml.engine.geometry.mesh.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Chunks;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.BoxTree;
import org.psml.engine.geometry.mesh.index.IntList;

/** Tells which shells lie round a point, and where shells meet. */
final class ShellIndex {
  private static final int NODES_IN_CHUNK = 500;

  private final TriangleTable table;
  private final List<Shell> shells;
  private final Cancellation cancellation;
  private final int[] triangles;
  private final int[] shellOf;
  private final BoxTree tree;
  private final IntList near = new IntList();

  ShellIndex(TriangleTable table, List<Shell> shells, Cancellation cancellation) {
    this.table = table;
    this.shells = shells;
    this.cancellation = cancellation;
    triangles = shells.stream().flatMapToInt(shell -> Arrays.stream(shell.triangles)).toArray();
    shellOf = new int[triangles.length];
    for (int shell = 0, at = 0; shell < shells.size(); shell++) {
      int end = at + shells.get(shell).triangles.length;
      Arrays.fill(shellOf, at, end, shell);
      at = end;
    }
    double[] boxes = new double[6 * triangles.length];
    for (int i = 0; i < triangles.length; i++) {
      BoxTree.put(boxes, i, table.boundsOf(triangles[i]));
    }
    tree = new BoxTree(boxes, cancellation);
  }

  /** The numbers of the shells that enclose a point, by the faces that a ray along +x crosses. */
  Set<Integer> around(Vec3 point) {
    cancellation.check();
    tree.find(
        new Bounds(point.x(), point.y(), point.z(), Double.POSITIVE_INFINITY, point.y(), point.z()),
        near);
    Map<Integer, Integer> windings = new HashMap<>();
    for (int i = 0; i < near.size(); i++) {
      int triangle = triangles[near.get(i)];
      Vec3 a = table.position(3 * triangle).minus(point);
      Vec3 b = table.position(3 * triangle + 1).minus(point);
      Vec3 c = table.position(3 * triangle + 2).minus(point);
      int turn = turn(a, b);
      if (turn != 0 && turn == turn(b, c) && turn == turn(c, a) && turn * a.dot(b.cross(c)) > 0) {
        windings.merge(shellOf[near.get(i)], turn, Integer::sum);
      }
    }
    windings.values().removeIf(winding -> winding == 0);
    return windings.keySet();
  }

  /** On which side of an edge the ray passes. On the edge, it takes the side of a ray beside it. */
  private static int turn(Vec3 from, Vec3 to) {
    double area = from.y() * to.z() - from.z() * to.y();
    return (int)
        Math.signum(area != 0 ? area : from.z() != to.z() ? from.z() - to.z() : to.y() - from.y());
  }

  /** The shells that may touch or cross another. */
  BitSet touching(double tolerance) {
    // All contacts of the finest shell are found from the other side.
    int finest =
        IntStream.range(0, shells.size())
            .boxed()
            .max(Comparator.comparingInt(i -> shells.get(i).triangles.length))
            .orElse(0);
    BitSet touching = new BitSet();
    for (int a = 0; a < triangles.length; a++) {
      if (shellOf[a] == finest) {
        continue;
      }
      cancellation.check();
      tree.find(tree.box(a).grown(tolerance), near);
      for (int i = 0; i < near.size(); i++) {
        int b = near.get(i);
        if (shellOf[a] != shellOf[b]
            && !(touching.get(shellOf[a]) && touching.get(shellOf[b]))
            && reachesPlane(triangles[a], triangles[b], tolerance)
            && reachesPlane(triangles[b], triangles[a], tolerance)) {
          touching.set(shellOf[a]);
          touching.set(shellOf[b]);
        }
      }
    }
    return touching;
  }

  private boolean reachesPlane(int triangle, int other, double tolerance) {
    Vec3 normal = table.twiceArea(other).unit();
    Vec3 origin = table.position(3 * other);
    double a = table.position(3 * triangle).minus(origin).dot(normal);
    double b = table.position(3 * triangle + 1).minus(origin).dot(normal);
    double c = table.position(3 * triangle + 2).minus(origin).dot(normal);
    return Math.min(a, Math.min(b, c)) <= tolerance && Math.max(a, Math.max(b, c)) >= -tolerance;
  }

  /**
   * Whether an edge passes through a triangle of its own shell, in any shell that passes a test.
   */
  boolean anyCrossesItself(Predicate<Shell> wanted, double tolerance) {
    boolean[] isWanted = new boolean[shells.size()];
    for (int shell = 0; shell < isWanted.length; shell++) {
      isWanted[shell] = wanted.test(shells.get(shell));
    }
    TriangleCrossings crossings = new TriangleCrossings(table, triangles, tolerance, cancellation);
    return Chunks.map(
            tree.nodeCount(),
            node -> 1,
            NODES_IN_CHUNK,
            (from, to) -> {
              cancellation.check();
              return tree.visitPairs(
                  from,
                  to,
                  (a, b) ->
                      shellOf[a] != shellOf[b] || !isWanted[shellOf[a]] || !crossings.cross(a, b));
            })
        .contains(false);
  }
}
