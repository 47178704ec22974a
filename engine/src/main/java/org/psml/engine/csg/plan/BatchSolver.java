package org.psml.engine.csg.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.FaceMerger;
import org.psml.engine.csg.brep.FacetReader;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.FacetedMesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;

/** Applies recorded operations to a solid, batch by batch, through the cache. */
public final class BatchSolver {
  private final ResultCache cache;
  private final int segments;
  private final Cancellation cancellation;
  private final Preview preview;

  public BatchSolver(ResultCache cache, int segments, Cancellation cancellation, Preview preview) {
    this.cache = cache;
    this.segments = segments;
    this.cancellation = cancellation;
    this.preview = preview;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  /** A solver for work that may be asked for after this run has ended. */
  BatchSolver cancelledBy(Cancellation other) {
    return new BatchSolver(cache, segments, other, preview);
  }

  /**
   * What the operations leave of a solid, or of empty space if that is null.
   *
   * @param onlyMeasures whether the faces are unlikely to be needed. The volume is then more often
   *     found without them, and may differ in its last bits; so such a result has a name of its own
   */
  public Optional<PosedSolid> evaluate(
      @Nullable Solid origin, List<RecordedOperation> steps, boolean onlyMeasures) {
    Optional<PosedSolid> start =
        Optional.ofNullable(origin).map(solid -> PosedSolid.of(solid, segments));
    OperationHistory.Version version =
        start.map(solid -> preview.versionOf(solid, steps)).orElse(null);
    if (version == null) {
      return inOrder(start, steps, onlyMeasures);
    }
    Preview.Stages stages =
        preview.isAllowed()
            ? preview.stagesOf(start.orElseThrow(), steps, cache.history.movedIn(version), this)
            : null;
    if (stages != null) {
      List<OperationBatch> batches = new ArrayList<>(plan(start, stages.first()));
      batches.addAll(plan(start, stages.last()));
      return solve(start, batches);
    }
    Optional<PosedSolid> result = inOrder(start, steps, onlyMeasures);
    cache.history.add(version);
    return result;
  }

  private List<OperationBatch> plan(Optional<PosedSolid> start, List<RecordedOperation> steps) {
    Bounds box = start.map(PosedSolid::bounds).orElse(Bounds.EMPTY);
    return OperationBatch.plan(
        steps.stream().map(step -> UnionTree.simplified(step, box, this)).toList(), cancellation);
  }

  private Optional<PosedSolid> inOrder(
      Optional<PosedSolid> start, List<RecordedOperation> steps, boolean onlyMeasures) {
    List<OperationBatch> batches = plan(start, steps);
    OperationBatch last = batches.isEmpty() ? null : batches.get(batches.size() - 1);
    if (last != null && DisjointCutVolume.maySuit(last)) {
      PosedSolid base = solve(start, batches.subList(0, batches.size() - 1)).orElse(null);
      PosedSolid measured =
          base == null ? null : DisjointCutVolume.measure(last, base, onlyMeasures, this);
      if (measured != null) {
        return Optional.of(measured);
      }
    }
    return solve(start, batches);
  }

  /** Applies batches to a part in its own frame, going on from the last result that is known. */
  Optional<PosedSolid> solve(Optional<PosedSolid> origin, List<OperationBatch> batches) {
    List<Digest> keys = new ArrayList<>();
    Digest key = origin.map(PosedSolid::digest).orElse(Digest.of("empty"));
    for (OperationBatch batch : batches) {
      key = batch.after(key);
      keys.add(key);
    }
    Optional<PosedSolid> result = origin;
    int done = batches.size();
    for (; done > 0; done--) {
      Optional<PosedSolid> known = cache.results.getIfPresent(keys.get(done - 1));
      if (known != null) {
        result = known;
        break;
      }
    }
    for (; done < batches.size(); done++) {
      result = apply(batches.get(done), result.orElse(null), keys.get(done));
      cache.results.put(keys.get(done), result);
    }
    // The cache may hold an equal solid from an earlier run. Callers compare by identity.
    boolean unchanged = origin.isPresent() && result.filter(origin.get()::isSameAs).isPresent();
    return unchanged ? origin : result;
  }

  /** Whether the result of a batch is in the cache just now. */
  boolean isKnown(PosedSolid base, OperationBatch batch) {
    return cache.results.getIfPresent(batch.after(base.digest())) != null;
  }

  /** The result that a key names, which is worked out only if it is not known. */
  Optional<PosedSolid> cached(Digest key, Supplier<Optional<PosedSolid>> work) {
    Optional<PosedSolid> result = cache.results.getIfPresent(key);
    if (result == null) {
      result = work.get();
      cache.results.put(key, result);
    }
    return result;
  }

  /** The result of one batch on a part, or on nothing. */
  Optional<PosedSolid> apply(OperationBatch batch, @Nullable PosedSolid base, Digest key) {
    if (base != null) {
      return overlay(batch, base, key);
    }
    int count = batch.entries().size();
    for (int i = 0; i < count; i++) {
      OperationBatch.Entry entry = batch.entries().get(i);
      if (entry.operation() == Operation.UNION) {
        return i + 1 == count
            ? Optional.of(entry.part())
            : apply(batch.range(i + 1, count), entry.part(), key);
      }
    }
    return Optional.empty();
  }

  Optional<PosedSolid> overlay(OperationBatch batch, PosedSolid base, Digest key) {
    cache.count(batch.entries().size());
    return RobustOverlay.overlay(batch, base, key, this);
  }

  /** The faces of a solid's mesh. */
  BoundaryRep facesOf(Solid solid, Digest digest, int sides) {
    BoundaryRep faces = cache.operands.getIfPresent(digest);
    if (faces == null) {
      FacetedMesh facets = solid.facetedMesh(sides).orElse(null);
      faces =
          facets != null
              ? FacetReader.read(facets, digest, cancellation)
              : FaceMerger.merge(
                  MultiMaterialMesh.closedPartOf(solid, sides, cancellation), digest, cancellation);
      cache.operands.put(digest, faces);
    }
    return faces;
  }
}
