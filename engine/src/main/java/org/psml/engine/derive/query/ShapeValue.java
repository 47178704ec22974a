package org.psml.engine.derive.query;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.value.Shape;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.derive.tree.ActiveNode;
import org.psml.engine.derive.tree.MutableGeometry;
import org.psml.engine.derive.tree.MutableNode;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.measure.ContactSurface;
import org.psml.engine.geometry.measure.Footprint;
import org.psml.engine.geometry.operation.Reflections;

/**
 * A shape that code holds.
 *
 * <p>Its place is known relative to an <i>anchor</i>: the node at which it was found. Code that
 * only relates shapes found at the node at work needs no world coordinates, so what it derives can
 * be reused anywhere.
 */
public final class ShapeValue implements Shape {
  private static final long WORK_PER_TRIANGLE = 2000;

  final MutableGeometry geometry;
  final boolean isTerminal;

  private final DerivationContext context;
  private final MutableNode node;
  private final ActiveNode anchor;
  private final Pose local;

  /** A shape of {@code node}, whose geometry has the pose {@code local} in the anchor's frame. */
  public ShapeValue(
      DerivationContext context,
      MutableNode node,
      ActiveNode anchor,
      Pose local,
      MutableGeometry geometry,
      boolean isTerminal) {
    this.context = context;
    this.node = node;
    this.anchor = anchor;
    this.local = local;
    this.geometry = geometry;
    this.isTerminal = isTerminal;
  }

  /** A copy in this shape's place, with other geometry. */
  ShapeValue copyWith(MutableGeometry other) {
    return new ShapeValue(context, node, anchor, local, other, false);
  }

  @Override
  public Shape hullOf(List<Shape> shapes, CodeSite site) {
    PlacedSolid hull = HullEvaluator.hull(context, this, shapes, site);
    if (hull == null) {
      MutableGeometry nothing = new MutableGeometry(node.shape);
      nothing.remove();
      return copyWith(nothing);
    }
    return new ShapeValue(
        context, node, anchor, local.times(hull.pose()), new MutableGeometry(hull.solid()), false);
  }

  /** The frame of another shape's geometry, in that of this one's. */
  Pose frameOf(ShapeValue other) {
    if (other.geometry.equals(geometry) && other.local.equals(local)) {
      return Pose.IDENTITY;
    }
    return isAnchoredAt(context.activeNode) && other.isAnchoredAt(context.activeNode)
        ? local.inverse().times(other.local)
        : world().inverse().times(other.world());
  }

  /** Reports that the terminal is about to change. */
  void markModified() {
    context.recorder.touched(anchor.serial);
  }

  /** Takes the terminal out of the model. */
  void remove() {
    markModified();
    context.budget.removeTerminals(geometry.remove() ? 1 : 0);
  }

  boolean isAnchoredAt(ActiveNode activeNode) {
    return anchor.equals(activeNode);
  }

  /** The frame of the geometry, in that of the anchor. */
  Pose local() {
    return local;
  }

  /** The frame of the geometry, in the world. */
  Pose world() {
    context.read(context.poseInput);
    return anchor.world().times(local);
  }

  /** The shape in the frame of the node at work; null if it is empty. */
  public @Nullable PlacedSolid placedIn(ActiveNode activeNode) {
    PlacedSolid placed = geometry.placed();
    if (placed == null) {
      return null;
    }
    Pose frame = isAnchoredAt(activeNode) ? local : activeNode.world().inverse().times(world());
    return new PlacedSolid(placed.solid(), frame.times(placed.pose()));
  }

  @Override
  public @Nullable Solid solid() {
    PlacedSolid placed = geometry.placed();
    return placed == null ? null : placed.solid();
  }

  @Override
  public Vec3 centre() {
    PlacedSolid placed = geometry.placed();
    return (placed == null ? world() : world().times(placed.pose())).origin();
  }

  @Override
  public Vec3 angles() {
    PlacedSolid placed = geometry.placed();
    return placed == null
        ? world().rotation().angles()
        : Reflections.unreflected(placed.within(world())).pose().rotation().angles();
  }

  @Override
  public double footprint() {
    PlacedSolid placed = geometry.placed();
    if (placed == null) {
      return 0;
    }
    Vec3 up = Footprint.upIn(placed.within(world()).pose().rotation());
    context.budget.add(
        placed.solid().exactFootprint(up).isPresent() ? 0 : WORK_PER_TRIANGLE * triangles(placed));
    return Footprint.of(placed.solid(), up);
  }

  @Override
  public double contact(Shape other) {
    PlacedSolid own = geometry.placed();
    PlacedSolid theirs = ((ShapeValue) other).geometry.placed();
    if (own == null || theirs == null) {
      return 0;
    }
    Pose between = own.pose().inverse().times(frameOf((ShapeValue) other)).times(theirs.pose());
    double area =
        ContactSurface.area(
            own.solid(), theirs.solid(), between, context.options.segments(), context.cancellation);
    context.budget.add(
        area == 0 ? WORK_PER_TRIANGLE : WORK_PER_TRIANGLE * (triangles(own) + triangles(theirs)));
    return area;
  }

  private long triangles(PlacedSolid placed) {
    return placed.solid().mesh(context.options.segments(), context.cancellation).triangleCount();
  }

  @Override
  public String material() {
    context.read(context.materialInput);
    return node.materialName();
  }

  MutableNode node() {
    return node;
  }

  ActiveNode anchor() {
    return anchor;
  }

  /** The frame of the node that it came from, in that of the anchor. */
  Pose nodePose() {
    Pose pose = Pose.IDENTITY;
    for (MutableNode at = node; at != null && !at.equals(anchor); at = at.parent) {
      pose = at.pose.times(pose);
    }
    return pose;
  }

  @Override
  public String name() {
    return node.name();
  }

  @Override
  public String path() {
    context.read(context.pathInput);
    return node.path();
  }

  @Override
  public boolean isVoid() {
    context.read(context.voidInput);
    return arrivesVoid();
  }

  private boolean arrivesVoid() {
    MutableNode holder = isTerminal ? node : node.parent;
    return holder != null && holder.holdsVoids();
  }

  /** Adds all that code can learn of this shape, if it asks for the details named. */
  public void addTo(Hasher hasher, Set<Input.Kind> asked) {
    geometry.addTo(hasher.add(isTerminal).add(name()));
    if (asked.contains(Input.Kind.POSE)) {
      anchor.world().times(local).addTo(hasher);
    }
    hasher
        .add(asked.contains(Input.Kind.PATH) ? node.path() : "")
        .add(asked.contains(Input.Kind.VOID) && arrivesVoid());
    hasher.add(asked.contains(Input.Kind.MATERIAL) ? node.materialName() : "");
  }

  /** Two references to one terminal are equal. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ShapeValue shape && geometry.equals(shape.geometry);
  }

  @Override
  public int hashCode() {
    return geometry.hashCode();
  }
}
