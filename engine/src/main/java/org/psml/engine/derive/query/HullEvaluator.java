package org.psml.engine.derive.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.Shape;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.operation.ConvexHullBuilder;

/** Works out {@code hull()}. */
final class HullEvaluator {
  /** In the budget's units of work. */
  private static final long WORK_PER_POINT = 2000;

  private HullEvaluator() {}

  /** The convex hull of some shapes, in the frame of one; null if they are all empty. */
  static @Nullable PlacedSolid hull(
      DerivationContext context, ShapeValue frame, List<Shape> shapes, CodeSite site) {
    List<PlacedSolid> solids = new ArrayList<>();
    Bounds bounds = Bounds.EMPTY;
    for (Shape shape : shapes) {
      ShapeValue value = (ShapeValue) shape;
      PlacedSolid placed = value.geometry.placed();
      if (placed != null) {
        PlacedSolid inFrame = placed.within(frame.frameOf(value));
        solids.add(inFrame);
        bounds = bounds.union(Bounds.of(inFrame));
      }
    }
    if (solids.isEmpty()) {
      return null;
    }
    try {
      ConvexHullBuilder builder = new ConvexHullBuilder(bounds, context.options.segments());
      for (PlacedSolid solid : solids) {
        context.budget.spend(WORK_PER_POINT / 64 * builder.add(solid), site);
      }
      return builder.build();
    } catch (GeometryException refusal) {
      throw new ModelRuntimeError(site, String.valueOf(refusal.getMessage()));
    }
  }
}
