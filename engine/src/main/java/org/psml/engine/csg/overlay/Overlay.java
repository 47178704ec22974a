package org.psml.engine.csg.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Chunks;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.mesh.index.BoxTree;
import org.psml.engine.geometry.mesh.index.EdgeTable;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * One try at one batch: lays the faces of all operands over each other, and keeps the regions that
 * bound the result.
 *
 * <p>A face is cut only where another really meets it, never by a distant plane, and faces that
 * nothing meets are classified together by a single ray. So the work follows the length of the
 * seams. All points within the tolerance of each other are one point from the start, so flush faces
 * and shared edges are the ordinary case and leave no slivers behind.
 */
public final class Overlay {
  /** In tolerances: how far boxes reach beyond what they hold. */
  public static final int MARGIN = 8;

  /** In tolerances: a point that lies on three planes may be this far from their corner. */
  private static final int WELDING = 2;

  private static final int EDGES_IN_CHUNK = 1500;

  /** A solid, and what it does to the result of those before it. */
  public record Input(Operation operation, BoundaryRep faces, Pose pose) {}

  /**
   * The faces of the result.
   *
   * @param unchangedInput the number of the input that is the whole result, whose faces are then
   *     still in its own frame; -1 for a new solid
   */
  public record Result(BoundaryRep faces, int unchangedInput) {}

  private final List<OverlayOperand> operands = new ArrayList<>();
  private final double tolerance;
  private final SelfOverlap selfOverlap;
  private final Cancellation cancellation;
  private final PointWelder points;
  private final BoxTree index;
  private final List<OverlayFace> faces = new ArrayList<>();
  private final IntList found = new IntList();

  /**
   * Prepares an overlay.
   *
   * @param inputs the first is what the others are applied to
   */
  public Overlay(
      List<Input> inputs, double tolerance, SelfOverlap selfOverlap, Cancellation cancellation) {
    inputs.forEach(input -> operands.add(new OverlayOperand(input, operands.size(), tolerance)));
    this.tolerance = tolerance;
    this.selfOverlap = selfOverlap;
    this.cancellation = cancellation;
    points = new PointWelder(WELDING * tolerance, operands.get(0).solid.points().length / 3 + 16);
    double[] boxes = new double[6 * operands.size()];
    for (int i = 0; i < operands.size(); i++) {
      BoxTree.put(boxes, i, operands.get(i).bounds);
    }
    index = new BoxTree(boxes, cancellation);
  }

  /**
   * The result; empty if nothing is left.
   *
   * @throws TopologyException if the result would not be closed
   */
  public Optional<Result> result() {
    addFaces();
    EdgeNoder noder = new EdgeNoder(points, cancellation);
    intersectFaces(new FacePairs(points, noder, tolerance, cancellation));
    noder.node(faces);
    // A job is one face that has been touched, or all of an operand's that have not.
    List<List<OverlayFace>> jobs = new ArrayList<>();
    for (OverlayOperand operand : operands) {
      List<OverlayFace> plain = new ArrayList<>();
      jobs.add(plain);
      for (OverlayFace face : operand.faces) {
        if (face.touched) {
          jobs.add(List.of(face));
        } else {
          cancellation.check();
          face.triangles = operand.renumber(face.face.triangles(), points);
          plain.add(face);
        }
      }
    }
    ResultBuilder builder = new ResultBuilder(points, tolerance, cancellation);
    Chunks.map(
            jobs.size(),
            i -> edgesIn(jobs.get(i)),
            EDGES_IN_CHUNK,
            (from, to) -> classify(jobs.subList(from, to)))
        .forEach(builder::addAll);
    return builder.build();
  }

  private static int edgesIn(List<OverlayFace> job) {
    return job.size() == 1 ? job.get(0).edgeCount() : job.size();
  }

  private ResultBuilder classify(List<List<OverlayFace>> jobs) {
    RegionClassifier classifier =
        new RegionClassifier(operands, index, points, selfOverlap, cancellation);
    ResultBuilder builder = new ResultBuilder(points, tolerance, cancellation);
    for (List<OverlayFace> job : jobs) {
      if (job.isEmpty()) {
        continue;
      }
      OverlayFace face = job.get(0);
      if (!face.touched) {
        classifyUntouched(job, classifier, builder);
      } else if (FaceSubdivision.isCollapsed(face)) {
        builder.markIntact(face);
      } else {
        new FaceSubdivision(face, points, cancellation).classifyInto(classifier, builder);
      }
    }
    return builder;
  }

  /** Leaves out the faces that lie outside the box in which the result must be. */
  private void addFaces() {
    Bounds added = Bounds.EMPTY;
    Bounds shared = Bounds.EMPTY;
    for (OverlayOperand operand : operands) {
      added = operand.operation == Operation.UNION ? added.union(operand.bounds) : added;
      shared = operand.operation == Operation.INTERSECTION ? shared.union(operand.bounds) : shared;
    }
    Bounds scene = shared.isEmpty() ? added : added.intersection(shared);
    for (OverlayOperand operand : operands) {
      if (scene.union(operand.bounds).equals(scene)) {
        found.clear();
        for (int face = 0; face < operand.solid.faces().size(); face++) {
          found.add(face);
        }
      } else {
        operand.solid.index(cancellation).find(scene.placed(operand.inverse), found);
        found.sort();
      }
      for (int i = 0; i < found.size(); i++) {
        cancellation.check();
        faces.add(operand.addFace(found.get(i), faces.size(), points));
      }
    }
  }

  private void intersectFaces(FacePairs pairs) {
    IntList neighbours = new IntList();
    for (int i = 0; i < operands.size(); i++) {
      OverlayOperand a = operands.get(i);
      index.find(a.bounds, neighbours);
      neighbours.sort();
      for (int n = 0; n < neighbours.size(); n++) {
        OverlayOperand b = operands.get(neighbours.get(n));
        if (neighbours.get(n) > i || (neighbours.get(n) == i && selfOverlap != SelfOverlap.NONE)) {
          pairs.add(a, b);
        }
      }
    }
    pairs.finish();
  }

  /** Faces that nothing has touched share the fate of all such faces that they adjoin. */
  private void classifyUntouched(
      List<OverlayFace> plain, RegionClassifier classifier, ResultBuilder builder) {
    DisjointSets groups = adjoining(plain);
    InteriorPointFinder[] finders = new InteriorPointFinder[plain.size()];
    OverlayFace[] probed = new OverlayFace[plain.size()];
    for (int i = 0; i < plain.size(); i++) {
      cancellation.check();
      int group = groups.find(i);
      finders[group] = group == i ? new InteriorPointFinder(points) : finders[group];
      int[] corners = plain.get(i).triangles;
      for (int k = 0; k < corners.length; k += 3) {
        if (finders[group].offer(corners[k], corners[k + 1], corners[k + 2])) {
          probed[group] = plain.get(i);
        }
      }
    }
    RegionAction[] actions = new RegionAction[plain.size()];
    for (int i = 0; i < plain.size(); i++) {
      int group = groups.find(i);
      actions[i] = group == i ? classifier.classify(probed[i], finders[i].point()) : actions[group];
      builder.add(plain.get(i), plain.get(i).outline, plain.get(i).triangles, actions[i]);
      if (actions[i] == RegionAction.KEEP) {
        builder.markIntact(plain.get(i));
      }
    }
  }

  private DisjointSets adjoining(List<OverlayFace> plain) {
    DisjointSets groups = new DisjointSets(plain.size());
    EdgeTable edges = new EdgeTable(2 * plain.size());
    IntList owners = new IntList();
    for (int i = 0; i < plain.size(); i++) {
      cancellation.check();
      int[] outline = plain.get(i).outline;
      // Flush faces that adjoin can look opposite ways, where a solid touches itself.
      for (int k = 0; k < outline.length && plain.get(i).coplanar().isEmpty(); k += 2) {
        if (outline[k] != outline[k + 1]) {
          int edge = edges.add(outline[k], outline[k + 1]);
          if (edge == owners.size()) {
            owners.add(i);
          }
          groups.join(i, owners.get(edge));
        }
      }
    }
    return groups;
  }
}
