package org.psml.engine.pull;

import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Lineage;

/**
 * The plane of one face of an element, in the world.
 *
 * @param point on it, where the handle sits
 * @param thickness the element's extent along the normal
 */
public record Face(Lineage lineage, Vec3 point, Vec3 normal, double thickness) {
  /** How far along this face's normal, from its point, another face's plane lies. */
  public double distanceTo(Face moved) {
    return moved.point.minus(point).dot(moved.normal) / Math.max(0.2, normal.dot(moved.normal));
  }
}
