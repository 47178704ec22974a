package org.psml.engine.render.scene;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.model.Element;
import org.psml.engine.render.bvh.Ray;
import org.psml.engine.render.shape.Direction;
import org.psml.engine.render.shape.ShapeQuery;
import org.psml.engine.render.shape.SurfacePoint;

/** Where a {@link RayCaster} last met an element. It is overwritten by the next cast. */
public final class RayHit {
  /** The groups that lead to the terminal, outermost first. */
  final Instance.Group[] groups;

  int groupCount;
  Instance.@Nullable Leaf leaf;
  double distance;
  int part;
  int number;
  boolean front;
  boolean isVoid;

  private final Ray ray;
  private final Ray local = new Ray();
  private final ShapeQuery query = new ShapeQuery();
  private final Direction origin = new Direction();

  RayHit(Ray ray, int nesting) {
    this.ray = ray;
    groups = new Instance.Group[nesting];
  }

  public double distance() {
    return distance;
  }

  /** The element's number. */
  public int number() {
    return number;
  }

  /** Whether the surface was met from outside. */
  public boolean isFront() {
    return front;
  }

  public boolean isVoid() {
    return isVoid;
  }

  public boolean isClosed() {
    return leaf().shape.isClosed();
  }

  public String label() {
    return leaf().label;
  }

  /** The middle one of the element's three sizes, by which it reads as large or small. */
  public double breadth() {
    Instance.Leaf it = leaf();
    return 2
        * Math.max(Math.min(it.halfX, it.halfY), Math.min(Math.max(it.halfX, it.halfY), it.halfZ));
  }

  /** How many chains of settings the element inherits. */
  public int levels() {
    return groupCount + 1;
  }

  /** One of those chains, counted from the root; null if it is empty. */
  public @Nullable AppearanceChain appearance(int level) {
    return level < groupCount ? groups[level].appearance : leaf().appearance;
  }

  /** The look that the triangle met has of its own. */
  public @Nullable MeshMaterial meshMaterial() {
    return leaf().shape.material(part);
  }

  /** Describes the point, in the world's axes. */
  public void describe(boolean textured, SurfacePoint point) {
    Instance.Leaf it = leaf();
    aim(ray);
    query.distance = distance;
    query.part = part;
    it.shape.describe(query, textured, point);
    if (it.turn != null) {
      point.turn(it.turn, textured);
    }
    origin.set(it.x, it.y, it.z);
    for (int level = groupCount - 1; level >= 0; level--) {
      Instance group = groups[level];
      if (group.turn != null) {
        point.turn(group.turn, textured);
        origin.turn(group.turn);
      }
      origin.set(origin.x + group.x, origin.y + group.y, origin.z + group.z);
    }
    if (textured && Element.shiftsTexture(it.solid)) {
      point.u += Element.shiftU(origin.x, origin.z);
      point.v += Element.shiftV(origin.y);
    }
  }

  /** Whether the element holds the point at a distance along some ray of the world. */
  public boolean holds(Ray probe, double at) {
    aim(probe);
    return leaf().shape.intersect(query, at, Double.POSITIVE_INFINITY) && !query.front;
  }

  private void aim(Ray world) {
    Ray outer = world;
    for (int level = 0; level < groupCount; level++) {
      Instance group = groups[level];
      local.setWithin(outer, group.turn, group.x, group.y, group.z);
      outer = local;
    }
    leaf().aim(outer, query);
  }

  private Instance.Leaf leaf() {
    return requireNonNull(leaf);
  }
}
