package org.psml.ui.viewport;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.model.Element;

/** Stands a few boxes in for many elements. */
final class Coarsening {
  /** How much larger a box may be than the boxes of the elements in it. */
  private static final double SLACK = 1.6;

  private Coarsening() {}

  /**
   * Joins up to {@code ratio} neighbours of one label into a box, if they fill it. Elements too
   * scattered for that are thinned out.
   */
  static List<Element> of(List<Element> elements, int ratio) {
    List<Element> boxes = new ArrayList<>();
    int next = 0;
    while (next < elements.size()) {
      next += join(elements.subList(next, Math.min(elements.size(), next + ratio)), boxes);
    }
    int stride = Math.max(1, boxes.size() * ratio / Math.max(1, 2 * elements.size()));
    return IntStream.range(0, boxes.size())
        .filter(i -> i % stride == 0)
        .mapToObj(boxes::get)
        .toList();
  }

  /** Adds a box for the first few candidates, and returns for how many. */
  private static int join(List<Element> candidates, List<Element> boxes) {
    Element first = candidates.get(0);
    Pose back = first.pose().inverse();
    Bounds box = Bounds.EMPTY;
    double filled = 0;
    int count = 0;
    for (Element element : candidates) {
      Bounds own = Bounds.centred(element.solid().size());
      Bounds both = box.union(own.placed(back.times(element.pose())));
      filled += volume(own);
      boolean alike = element.label().equals(first.label()) && element.isVoid() == first.isVoid();
      if (count > 0 && (!alike || volume(both) > SLACK * filled)) {
        break;
      }
      box = both;
      count++;
    }
    Vec3 size = box.size();
    boxes.add(
        new Element(
            first.label(),
            Primitive.box(size.x(), size.y(), size.z()),
            first.pose().times(Pose.of(Rotation.NONE, box.centre())),
            first.material(),
            first.isVoid()));
    return count;
  }

  private static double volume(Bounds box) {
    return box.size().x() * box.size().y() * box.size().z();
  }
}
