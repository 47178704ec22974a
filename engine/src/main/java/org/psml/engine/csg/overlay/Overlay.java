package org.psml.engine.csg.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Chunks;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.mesh.index.BoxTree;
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
  private final boolean thorough;
  private final Cancellation cancellation;
  private final BoxTree index;

  /** The box in which the result must be. Faces outside it are left out. */
  private final Bounds scene;

  private final FacePairs pairs;
  private final PointWelder points;

  /**
   * Prepares an overlay, and finds the faces that come near each other.
   *
   * @param inputs the first is what the others are applied to
   * @param thorough whether the faces that nothing comes near are welded too, and all that are cut
   *     are noded and triangulated exactly. It must be so if an operand may overlap itself
   */
  public Overlay(
      List<Input> inputs,
      double tolerance,
      SelfOverlap selfOverlap,
      boolean thorough,
      Cancellation cancellation) {
    this.tolerance = tolerance;
    this.selfOverlap = selfOverlap;
    this.thorough = thorough;
    this.cancellation = cancellation;
    double[] boxes = new double[6 * inputs.size()];
    Bounds added = Bounds.EMPTY;
    Bounds shared = Bounds.EMPTY;
    for (Input input : inputs) {
      OverlayOperand operand = new OverlayOperand(input, operands.size(), tolerance);
      operands.add(operand);
      BoxTree.put(boxes, operand.number, operand.bounds);
      added = operand.operation == Operation.UNION ? added.union(operand.bounds) : added;
      shared = operand.operation == Operation.INTERSECTION ? shared.union(operand.bounds) : shared;
    }
    scene = shared.isEmpty() ? added : added.intersection(shared);
    index = new BoxTree(boxes, cancellation);
    pairs = operandPairs();
    points = new PointWelder(WELDING * tolerance, 3 * pairs.find(scene) + 8);
  }

  private FacePairs operandPairs() {
    FacePairs found = new FacePairs(tolerance, cancellation);
    IntList neighbours = new IntList();
    for (OverlayOperand operand : operands) {
      cancellation.check();
      index.find(operand.bounds, neighbours);
      neighbours.sort();
      for (int n = 0; n < neighbours.size(); n++) {
        int other = neighbours.get(n);
        if (other > operand.number
            || (other == operand.number && selfOverlap != SelfOverlap.NONE)) {
          found.add(operand, operands.get(other));
        }
      }
    }
    return found;
  }

  /**
   * The result; empty if nothing is left.
   *
   * @throws TopologyException if the result would not be closed
   */
  public Optional<Result> result() {
    List<OverlayFace> faces = new ArrayList<>();
    for (OverlayOperand operand : operands) {
      operand.addFaces(scene, thorough, faces, points, cancellation);
    }
    EdgeNoder noder = new EdgeNoder(points, thorough, cancellation);
    pairs.intersect(points, noder);
    noder.node(faces);
    List<Job> jobs = jobs();
    List<Verdicts> verdicts =
        Chunks.map(
            jobs.size(),
            i -> jobs.get(i).weight(),
            EDGES_IN_CHUNK,
            (from, to) -> classify(jobs.subList(from, to)));
    List<KeptRegions> regions = new ArrayList<>();
    List<ClearFaces> clear = new ArrayList<>();
    for (Verdicts chunk : verdicts) {
      regions.add(chunk.regions());
      clear.addAll(chunk.clear());
    }
    return ResultBuilder.build(regions, clear, points, tolerance, cancellation);
  }

  /** One face that has been touched; or else all of an operand's that have not. */
  private record Job(OverlayOperand operand, @Nullable OverlayFace touched) {
    int weight() {
      return touched != null
          ? touched.edgeCount()
          : operand.faces.size() + operand.clearFaces.size() / 4;
    }
  }

  private record Verdicts(KeptRegions regions, List<ClearFaces> clear) {}

  private List<Job> jobs() {
    List<Job> jobs = new ArrayList<>();
    for (OverlayOperand operand : operands) {
      jobs.add(new Job(operand, null));
      for (OverlayFace face : operand.faces) {
        if (face.touched) {
          jobs.add(new Job(operand, face));
        } else {
          cancellation.check();
          face.triangles = operand.trianglesOf(face.face, points);
        }
      }
    }
    return jobs;
  }

  private Verdicts classify(List<Job> jobs) {
    RegionClassifier classifier =
        new RegionClassifier(operands, index, points, selfOverlap, cancellation);
    LoopSubdivision loops = new LoopSubdivision(points, scene);
    Verdicts verdicts = new Verdicts(new KeptRegions(), new ArrayList<>());
    for (Job job : jobs) {
      OverlayFace face = job.touched();
      if (face == null) {
        classifyUntouched(job.operand(), classifier, verdicts);
      } else if (FaceSubdivision.isCollapsed(face)) {
        verdicts.regions().markIntact(face);
      } else if (!thorough && loops.divide(face)) {
        loops.classifyInto(face, classifier, verdicts.regions());
      } else {
        new FaceSubdivision(face, points, cancellation)
            .classifyInto(classifier, verdicts.regions());
      }
    }
    return verdicts;
  }

  private void classifyUntouched(
      OverlayOperand operand, RegionClassifier classifier, Verdicts verdicts) {
    List<OverlayFace> near = new ArrayList<>();
    for (OverlayFace face : operand.faces) {
      if (!face.touched) {
        near.add(face);
      }
    }
    if (!near.isEmpty()) {
      UntouchedFaces.classify(near, points, classifier, verdicts.regions(), cancellation);
    }
    if (!operand.clearFaces.isEmpty()) {
      ClearFaces clear = ClearFaces.classify(operand, classifier, cancellation);
      if (!clear.kept().isEmpty()) {
        verdicts.clear().add(clear);
      }
    }
  }
}
