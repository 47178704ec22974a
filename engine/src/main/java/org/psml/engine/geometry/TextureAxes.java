package org.psml.engine.geometry;

import org.psml.engine.geometry.math.Vec3;

/** The directions in which u and v run on a flat face: v up the face, u to the viewer's right. */
public record TextureAxes(Vec3 u, Vec3 v) {
  public static TextureAxes facing(Vec3 normal) {
    Vec3 level = new Vec3(normal.z(), 0, -normal.x());
    Vec3 u = level.length() < 1e-6 ? new Vec3(1, 0, 0) : level.unit();
    return new TextureAxes(u, normal.cross(u));
  }
}
