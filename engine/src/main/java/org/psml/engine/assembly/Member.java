package org.psml.engine.assembly;

import java.util.List;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.csg.CsgBody;
import org.psml.engine.csg.Operand;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;

/**
 * A solid terminal that takes part in an {@link Assembly}.
 *
 * @param number its place among the model's elements
 * @param bounds the tight box round its mesh, in the world
 */
public record Member(int number, Element element, String path, Mesh mesh, Bounds bounds) {
  /** A gap or an overlap thinner than this share of a solid's size is a touch. */
  private static final double TOUCH = 1e-4;

  Operand operand() {
    return new Operand(CsgBody.of(element.solid()), element.pose());
  }

  /** The distance within which it touches something that is no smaller. */
  public double tolerance() {
    return TOUCH * element.solid().size().length();
  }

  /** Where another member lies in this one's frame. */
  public Pose poseOf(Member other) {
    Rotation back = element.pose().rotation().inverse();
    Pose theirs = other.element.pose();
    return Pose.of(
        back.times(theirs.rotation()), back.apply(theirs.origin().minus(element.pose().origin())));
  }

  /** A key that is the same for equal solids that lie alike, as most pairs in masonry do. */
  public Digest keyWith(Member other) {
    Hasher hasher = new Hasher();
    element.solid().addTo(hasher);
    other.element.solid().addTo(hasher);
    Pose pose = poseOf(other);
    double step = Math.min(tolerance(), other.tolerance()) / 1000;
    for (Vec3 part :
        List.of(
            pose.origin().times(1 / step),
            pose.rotation().apply(new Vec3(1e9, 0, 0)),
            pose.rotation().apply(new Vec3(0, 1e9, 0)))) {
      hasher.add(Math.round(part.x())).add(Math.round(part.y())).add(Math.round(part.z()));
    }
    return hasher.digest();
  }
}
