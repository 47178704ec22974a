package org.psml.engine.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.operation.ConvexHullBuilder;
import org.psml.engine.model.Element;
import org.psml.engine.model.Material;

/** Tells of a solid whether its hollows are empty, wherever in an assembly it stands. */
public final class HollowFinder {
  private final Map<Solid, List<Assembly.Pair>> pairs = new HashMap<>();
  private final OverlapFinder overlaps;
  private final int segments;

  public HollowFinder(Assembly assembly, int segments, Cancellation cancellation) {
    this.segments = segments;
    overlaps = new OverlapFinder(segments, cancellation);
    for (Assembly.Pair pair : assembly.neighbours()) {
      for (Assembly.Pair turned :
          List.of(pair, new Assembly.Pair(/* one= */ pair.other(), /* other= */ pair.one()))) {
        pairs
            .computeIfAbsent(turned.one().element().solid(), unused -> new ArrayList<>())
            .add(turned);
      }
    }
  }

  /** Whether no neighbour reaches into the solid's convex hull. */
  public boolean areEmpty(Solid solid) {
    ConvexHullBuilder builder = new ConvexHullBuilder(Bounds.centred(solid.size()), segments);
    builder.add(new PlacedSolid(solid, Pose.IDENTITY));
    PlacedSolid hull = builder.build();
    Mesh mesh = hull.solid().mesh(segments);
    for (Assembly.Pair pair : pairs.getOrDefault(solid, List.of())) {
      Member own = pair.one();
      Element filled =
          new Element(
              "", hull.solid(), own.element().pose().times(hull.pose()), Material.DEFAULT, false);
      if (overlaps.overlap(
          new Member(own.number(), filled, own.path(), mesh, own.bounds()), pair.other(), 0)) {
        return false;
      }
    }
    return true;
  }
}
