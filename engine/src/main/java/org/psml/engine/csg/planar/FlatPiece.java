package org.psml.engine.csg.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.overlay.ConstrainedTriangulation;
import org.psml.engine.csg.overlay.LoopTriangulator;
import org.psml.engine.csg.overlay.TopologyException;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * One connected piece of what some loops bound, filled with triangles.
 *
 * @param corners those at which its edges start
 */
public record FlatPiece(IntList corners, IntList triangles) {
  /** Clipping ears takes time by the square of a loop's length. */
  private static final int MOST_FOR_EARS = 100;

  /** The pieces that loops bound. Ears are clipped only if they are higher than a margin. */
  public static List<FlatPiece> within(Loops loops, double margin, Cancellation cancellation) {
    if (loops.hasHoles) {
      return triangulated(loops, cancellation);
    }
    List<FlatPiece> faces = new ArrayList<>(1);
    LoopTriangulator ears = new LoopTriangulator(margin);
    for (int loop = 1; loop < loops.starts.size(); loop++) {
      int size = loops.starts.get(loop) - loops.starts.get(loop - 1);
      FlatPiece face = new FlatPiece(new IntList(size), new IntList(3 * size));
      for (int corner = loops.starts.get(loop - 1); corner < loops.starts.get(loop); corner++) {
        face.corners.add(corner);
      }
      if (size > MOST_FOR_EARS || !ears.fill(face.corners, loops.xy, face.triangles)) {
        return triangulated(loops, cancellation);
      }
      faces.add(face);
    }
    return faces;
  }

  private static List<FlatPiece> triangulated(Loops loops, Cancellation cancellation) {
    ConstrainedTriangulation mesh =
        new ConstrainedTriangulation(Arrays.copyOf(loops.xy, 2 * loops.count), cancellation);
    for (int corner = 0; corner < loops.count; corner++) {
      mesh.constrain(corner, loops.next[corner]);
    }
    List<FlatPiece> faces = new ArrayList<>(1);
    boolean[] taken = new boolean[mesh.sideCount() / 3];
    for (int corner = 0; corner < loops.count; corner++) {
      int seed = mesh.find(corner, loops.next[corner]) / 3;
      if (!taken[seed]) {
        faces.add(flooded(mesh, seed, taken, loops));
      }
    }
    return faces;
  }

  private static FlatPiece flooded(
      ConstrainedTriangulation mesh, int seed, boolean[] taken, Loops loops) {
    FlatPiece face = new FlatPiece(new IntList(), new IntList());
    IntList waiting = new IntList();
    waiting.add(seed);
    taken[seed] = true;
    while (!waiting.isEmpty()) {
      int first = 3 * waiting.pop();
      for (int side = first; side < first + 3; side++) {
        int start = mesh.start(side);
        if (start >= loops.count
            || (mesh.isConstrained(side) && loops.next[start] != mesh.end(side))) {
          throw new TopologyException("a loop runs the wrong way");
        }
        face.triangles.add(start);
        int beyond = mesh.twin(side) / 3;
        if (mesh.isConstrained(side)) {
          face.corners.add(start);
        } else if (!taken[beyond]) {
          taken[beyond] = true;
          waiting.add(beyond);
        }
      }
    }
    return face;
  }
}
