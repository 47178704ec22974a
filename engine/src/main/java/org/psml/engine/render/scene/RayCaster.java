package org.psml.engine.render.scene;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.bvh.BvhCursor;
import org.psml.engine.render.bvh.Ray;
import org.psml.engine.render.shape.BoxShape;
import org.psml.engine.render.shape.ShapeQuery;
import org.psml.engine.render.view.SectionPlane;

/**
 * Follows one ray at a time through a scene, leaving out what a section cuts away. It belongs to
 * one thread, which needs a stack as deep as the scene's nesting.
 *
 * <p>Surfaces within the scene's tolerance of each other are met in a fixed order: voids, then
 * faces met from outside, then the later element. So faces that coincide never flicker.
 */
public final class RayCaster {
  /** Bits that choose what a ray can meet. */
  public static final int SOLIDS = 1;

  public static final int VOIDS = 2;

  private enum Goal {
    NEAREST,
    ANY,
    CONTAINING
  }

  /** Set this, then call {@link #start}. */
  public final Ray ray = new Ray();

  public final RayHit hit;

  private final Scene scene;
  private final @Nullable SectionPlane section;
  private final double tolerance;
  private final Ray[] rays;
  private final @Nullable BvhCursor[] cursors;
  private final Instance.Group[] groups;
  private final ShapeQuery query;
  private Goal goal = Goal.NEAREST;
  private boolean inVoids;
  private boolean startsAtCut;
  private double from;
  private double to;

  /** The surface met before, which a next one must follow. */
  private double lastDistance;

  private long lastRank;

  /** The best surface so far; its rank is negative if there is none. */
  private double limit;

  private long rank;

  public RayCaster(Scene scene, @Nullable SectionPlane plane) {
    this.scene = scene;
    query = new ShapeQuery(scene.policy);
    tolerance = scene.tolerance();
    // A face that lies in the plane is cut away, and the cut shows what is just behind it.
    section =
        plane == null ? null : new SectionPlane(plane.normal(), plane.offset() - 8 * tolerance);
    int nesting = scene.nesting();
    hit = new RayHit(ray, nesting);
    groups = new Instance.Group[nesting];
    cursors = new BvhCursor[nesting];
    rays = new Ray[nesting];
    Arrays.setAll(rays, level -> level == 0 ? ray : new Ray());
  }

  /** Starts on the stretch of the ray between two distances. */
  public void start(double near, double far) {
    from = near;
    to = far;
    lastDistance = Double.NEGATIVE_INFINITY;
    lastRank = Long.MAX_VALUE;
    startsAtCut = false;
    if (section != null) {
      Vec3 normal = section.normal();
      double height =
          normal.x() * ray.ox + normal.y() * ray.oy + normal.z() * ray.oz - section.offset();
      double rise = normal.x() * ray.dx + normal.y() * ray.dy + normal.z() * ray.dz;
      if (rise < 0 && -height / rise > from) {
        from = -height / rise;
        startsAtCut = true;
      } else if (rise > 0) {
        to = Math.min(to, -height / rise);
      } else if (rise == 0 && height > 0) {
        from = Double.POSITIVE_INFINITY;
        to = 0;
      }
    }
  }

  /** The distance along any ray to the section plane, which there must be. */
  public double toSection(Ray other) {
    Vec3 normal = requireNonNull(section).normal();
    return (section.offset()
            - normal.x() * other.ox
            - normal.y() * other.oy
            - normal.z() * other.oz)
        / (normal.x() * other.dx + normal.y() * other.dy + normal.z() * other.dz);
  }

  /** Whether the ray comes through the section plane inside an element. If so, that is the hit. */
  public boolean cut(int targets) {
    if (!startsAtCut || !cast(Goal.CONTAINING, targets, from)) {
      return false;
    }
    hit.distance = from;
    return true;
  }

  /** Goes on to the next surface along the ray, if there is one. */
  public boolean next(int targets) {
    if (!cast(Goal.NEAREST, targets, to)) {
      return false;
    }
    lastDistance = hit.distance;
    lastRank = rank;
    from = Math.max(from, lastDistance - tolerance);
    return true;
  }

  /** Looks for any surface on the rest of the ray, which is quicker than for the next. */
  public boolean any(int targets) {
    return cast(Goal.ANY, targets, to);
  }

  private boolean cast(Goal wanted, int targets, double within) {
    goal = wanted;
    limit = within;
    rank = -1;
    if (from > to) {
      return false;
    }
    inVoids = false;
    boolean done = (targets & SOLIDS) != 0 && search(scene.solidIndex, 0, 0);
    if (!done && (targets & VOIDS) != 0) {
      inVoids = true;
      search(scene.voidIndex, 0, 0);
    }
    return rank >= 0;
  }

  /** Returns whether the goal is reached, so that the rest need not be searched. */
  private boolean search(NodeIndex index, int level, int first) {
    Ray local = rays[level];
    BvhCursor cursor = cursors[level];
    if (cursor == null) {
      cursor = new BvhCursor();
      cursors[level] = cursor;
    }
    cursor.start(index.bvh(query.policy), local, from);
    Instance[] instances = index.instances;
    for (int item = cursor.next(limit); item >= 0; item = cursor.next(limit)) {
      Instance instance = instances[item];
      if (instance instanceof Instance.Leaf leaf) {
        leaf.aim(local, query);
        if (test(leaf, level, first + leaf.number) && goal == Goal.ANY) {
          return true;
        }
      } else {
        Instance.Group group = (Instance.Group) instance;
        groups[level] = group;
        rays[level + 1].setWithin(local, group.turn, group.x, group.y, group.z);
        if (search(group.index, level + 1, first + group.number)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean test(Instance.Leaf leaf, int level, int number) {
    if (goal == Goal.CONTAINING) {
      boolean inside =
          leaf.shape.isClosed() && meets(leaf, from, Double.POSITIVE_INFINITY) && !query.front;
      return inside && rankOf(number) > rank && accept(leaf, level, number);
    }
    if (!meets(leaf, from, limit)) {
      return false;
    }
    if (query.distance <= lastDistance + tolerance
        && rankOf(number) >= lastRank
        && !meets(leaf, lastDistance + 2 * tolerance, limit)) {
      return false;
    }
    if (rank >= 0 && query.distance >= hit.distance - tolerance && rankOf(number) <= rank) {
      return false;
    }
    limit = Math.min(to, query.distance + tolerance);
    return accept(leaf, level, number);
  }

  private boolean meets(Instance.Leaf leaf, double near, double far) {
    // Most shapes are boxes, and this lets the compiler inline their test.
    return leaf.shape instanceof BoxShape box
        ? box.intersect(query, near, far)
        : leaf.shape.intersect(query, near, far);
  }

  private long rankOf(int number) {
    return (inVoids ? 1L << 33 : 0) | (query.front ? 1L << 32 : 0) | number;
  }

  private boolean accept(Instance.Leaf leaf, int level, int number) {
    rank = rankOf(number);
    for (int i = 0; i < level; i++) {
      hit.groups[i] = groups[i];
    }
    hit.groupCount = level;
    hit.leaf = leaf;
    hit.distance = query.distance;
    hit.part = query.part;
    hit.front = query.front;
    hit.number = number;
    hit.isVoid = inVoids;
    return true;
  }
}
