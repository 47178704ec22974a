package org.psml.engine.code.value;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Vec3;

/**
 * A value of the type {@code Shape}: a copy of a node's shape, a terminal, or a Boolean's result.
 */
public interface Shape {
  /** The geometry in the shape's own axes; null if nothing is left of it. */
  @Nullable Solid solid();

  /** In world coordinates. */
  Vec3 centre();

  /** In radians about the world's x, y and z, as the table of elements has them. */
  Vec3 angles();

  double footprint();

  /** The area of the faces where this shape and another touch. */
  double contact(Shape other);

  String material();

  String name();

  String path();

  boolean isVoid();

  /** The convex hull of some shapes, as a new copy in this one's axes. */
  Shape hullOf(List<Shape> shapes, CodeSite site);
}
