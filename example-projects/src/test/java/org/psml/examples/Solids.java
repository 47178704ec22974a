package org.psml.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.BooleanCache;
import org.psml.engine.csg.BooleanKernel;
import org.psml.engine.csg.CsgBody;
import org.psml.engine.csg.Operand;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.derive.input.Options;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.primitive.CoordinateSystem;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.model.Element;

/** Geometric checks on elements. */
final class Solids {
  private static final int SEGMENTS = Options.DEFAULT.segments();
  private static final BooleanKernel KERNEL =
      new BooleanCache().kernel(SEGMENTS, new Cancellation());

  /** Solids that models share are checked once. */
  private static final Set<Solid> CLOSED = Collections.newSetFromMap(new WeakHashMap<>());

  private Solids() {}

  /** Every mesh has each of its edges once in either direction, and holds its solid's volume. */
  static void assertClosed(Built built) {
    for (Element element : built.model().root().elements()) {
      if (CLOSED.add(element.solid())) {
        Mesh mesh = element.solid().mesh(SEGMENTS);
        String what = element.label() + " of " + built;
        assertThat(Arrays.equals(edges(mesh, 1), edges(mesh, 2))).as("%s is closed", what).isTrue();
        assertThat(mesh.volume())
            .as(what)
            .isPositive()
            .isCloseTo(element.solid().volume(), withinPercentage(1));
      }
    }
  }

  /** From each corner to the one that is some turns further round its triangle, sorted. */
  private static long[] edges(Mesh mesh, int turns) {
    int[] corners = mesh.corners();
    long[] edges = new long[3 * mesh.triangleCount()];
    int stride = corners.length / edges.length;
    Arrays.setAll(
        edges,
        i -> (long) corners[stride * i] << 32 | corners[stride * (i - i % 3 + (i + turns) % 3)]);
    Arrays.sort(edges);
    return edges;
  }

  static Bounds bounds(Element element) {
    return Bounds.of(new PlacedSolid(element.solid(), element.pose()));
  }

  /** The tight box round some elements. */
  static Bounds bounds(Iterable<Element> elements) {
    Bounds all = Bounds.EMPTY;
    for (Element element : elements) {
      Mesh mesh = element.solid().mesh(SEGMENTS);
      for (int i = 0; i < mesh.pointCount(); i++) {
        all = all.union(Bounds.at(element.pose().apply(mesh.point(i))));
      }
    }
    return all;
  }

  /** The volume that two elements share. */
  static double shared(Element one, Element other) {
    if (!bounds(one).grown(-1e-6).overlaps(bounds(other))) {
      return 0;
    }
    CsgBody body =
        KERNEL.apply(List.of(operand(one)), Operation.INTERSECTION, List.of(operand(other))).get(0);
    return KERNEL.evaluate(body).map(placed -> placed.solid().volume()).orElse(0.0);
  }

  private static Operand operand(Element element) {
    return new Operand(CsgBody.of(element.solid()), element.pose());
  }

  /** The volume that elements of one list share with other elements of another, by their labels. */
  static Map<String, Double> overlaps(List<Element> some, List<Element> others) {
    List<Bounds> boxes = others.stream().map(Solids::bounds).toList();
    Map<String, Double> found = new TreeMap<>();
    for (Element one : some) {
      Bounds box = bounds(one).grown(-1e-6);
      for (int i = 0; i < others.size(); i++) {
        Element other = others.get(i);
        double volume = box.overlaps(boxes.get(i)) && !one.equals(other) ? shared(one, other) : 0;
        if (volume > slack(one, other)) {
          found.merge(one.label() + " in " + other.label(), volume, Double::sum);
        }
      }
    }
    return found;
  }

  /** Curves are made of flat sides, so two that should just touch can share a sliver. */
  private static double slack(Element one, Element other) {
    boolean flat =
        Stream.of(one, other)
            .allMatch(
                element ->
                    element.solid() instanceof Primitive shape
                        && shape.system() == CoordinateSystem.CARTESIAN);
    return flat ? 1e-9 : 0.02 * Math.max(one.solid().volume(), other.solid().volume());
  }

  /** Whether a Boolean has changed an element; one that it leaves alone stays a primitive. */
  static boolean isCut(Element element) {
    return !(element.solid() instanceof Primitive);
  }
}
