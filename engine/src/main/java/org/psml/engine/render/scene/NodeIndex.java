package org.psml.engine.render.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Once;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.render.bvh.Bvh;
import org.psml.engine.render.bvh.IndexPolicy;

/** The instances below one node, in its frame. Their hierarchy is built for the first ray. */
final class NodeIndex {
  static final NodeIndex EMPTY = new NodeIndex(new Instance[0]);

  /** More instances are split into groups, so that no ray waits long for a hierarchy. */
  private static final int MAX_INSTANCES = 4096;

  final Instance[] instances;
  final Bounds bounds;

  /** How many indexes, this one included, a ray may be in at a time. */
  final int nesting;

  private final Once<Bvh> bvh = new Once<>();

  /** Serves sketches until there is a better one. */
  private volatile Once<Bvh> sketched = new Once<>();

  private NodeIndex(Instance[] instances) {
    this.instances = instances;
    double[] box = new double[6];
    double[] all = {1, 1, 1, -1, -1, -1};
    Arrays.setAll(all, i -> all[i] * Double.POSITIVE_INFINITY);
    int below = 0;
    for (Instance instance : instances) {
      instance.bounds(box);
      for (int axis = 0; axis < 3; axis++) {
        all[axis] = Math.min(all[axis], box[axis]);
        all[axis + 3] = Math.max(all[axis + 3], box[axis + 3]);
      }
      if (instance instanceof Instance.Group group) {
        below = Math.max(below, group.index.nesting);
      }
    }
    bounds = new Bounds(all[0], all[1], all[2], all[3], all[4], all[5]);
    nesting = below + 1;
  }

  /** The index of some instances. It keeps the array, or reorders it. */
  static NodeIndex of(Instance[] instances, Cancellation cancellation) {
    if (instances.length <= MAX_INSTANCES) {
      return new NodeIndex(instances);
    }
    List<Instance> groups = new ArrayList<>();
    split(instances, 0, instances.length, groups, cancellation);
    return new NodeIndex(groups.toArray(new Instance[0]));
  }

  /** Parts a range at the mean of its origins, along the axis on which they spread most. */
  private static void split(
      Instance[] instances, int from, int to, List<Instance> groups, Cancellation cancellation) {
    cancellation.check();
    if (to - from <= MAX_INSTANCES) {
      NodeIndex part = new NodeIndex(Arrays.copyOfRange(instances, from, to));
      groups.add(new Instance.Group(Pose.IDENTITY, null, 0, part));
      return;
    }
    int samples = 255;
    double[][] origins = new double[3][samples];
    int widest = 0;
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < samples; i++) {
        origins[axis][i] =
            origin(instances[from + (int) (i * 0.6180339887 % 1 * (to - from))], axis);
      }
      Arrays.sort(origins[axis]);
      if (origins[axis][samples - 1] - origins[axis][0]
          > origins[widest][samples - 1] - origins[widest][0]) {
        widest = axis;
      }
    }
    int middle = from;
    for (int i = from; i < to; i++) {
      Instance instance = instances[i];
      if (origin(instance, widest) < origins[widest][samples / 2]) {
        instances[i] = instances[middle];
        instances[middle++] = instance;
      }
    }
    if (Math.min(middle - from, to - middle) < (to - from) / 16) {
      middle = (from + to) >>> 1;
    }
    split(instances, from, middle, groups, cancellation);
    split(instances, middle, to, groups, cancellation);
  }

  private static double origin(Instance instance, int axis) {
    return axis == 0 ? instance.x : axis == 1 ? instance.y : instance.z;
  }

  Bvh bvh(IndexPolicy policy) {
    Bvh known = bvh.ifMade();
    if (known == null && policy.isSketch()) {
      known = sketched.ifMade();
    }
    return known != null ? known : build(policy);
  }

  private Bvh build(IndexPolicy policy) {
    Once<Bvh> place = policy.isSketch() ? sketched : bvh;
    Bvh made =
        place.get(
            policy.cancellation(),
            unused ->
                new Bvh(
                    instances.length, bounds, (item, box) -> instances[item].bounds(box), policy));
    if (!policy.isSketch()) {
      sketched = new Once<>();
    }
    return made;
  }
}
