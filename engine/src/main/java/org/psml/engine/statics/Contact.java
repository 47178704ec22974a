package org.psml.engine.statics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assembly.Member;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.measure.ContactPatch;

/**
 * Where a solid touches another, or the ground.
 *
 * @param one null for the ground
 * @param faces one for a flat joint, and many for a curved one
 */
public record Contact(@Nullable Member one, Member other, List<Face> faces) {
  /**
   * A flat part of a contact.
   *
   * @param outline its convex hull, which can carry all that the part itself can
   * @param area what really touches
   */
  public record Face(ContactPatch outline, double area) {
    Face placed(Pose pose) {
      return new Face(
          new ContactPatch(
              outline.corners().stream().map(pose::apply).toList(),
              pose.rotation().apply(outline.normal())),
          area);
    }
  }

  public double area() {
    return faces.stream().mapToDouble(Face::area).sum();
  }
}
