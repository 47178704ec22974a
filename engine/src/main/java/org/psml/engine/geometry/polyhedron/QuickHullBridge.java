package org.psml.engine.geometry.polyhedron;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.psml.engine.geometry.GeometryException;

/**
 * The convex hull of some points, by JCSG's QuickHull3D.
 *
 * <p>JCSG's public way to that class loads JavaFX, and the class itself is package-private. It is
 * reached by reflection, because a class of ours in JCSG's package would split that package for
 * anyone who puts both on the module path.
 */
public final class QuickHullBridge {
  private static final String QUICK_HULL = "eu.mihosoft.jcsg.ext.quickhull3d.QuickHull3D";

  private QuickHullBridge() {}

  /**
   * The hull of points given as x, y, z, x, y, z and so on.
   *
   * @throws GeometryException if they lie in one plane
   */
  public static PolyhedralBoundary hull(double[] points) {
    try {
      Constructor<?> constructor = Class.forName(QUICK_HULL).getConstructor(double[].class);
      constructor.setAccessible(true);
      Object hull = constructor.newInstance((Object) points);
      BoundaryBuilder builder = new BoundaryBuilder();
      for (int point : (int[]) call(hull, "getVertexPointIndices")) {
        builder.addPoint(PolyhedralBoundary.point(points, point));
      }
      for (int[] face : (int[][]) call(hull, "getFaces")) {
        builder.addLoop(face);
      }
      return builder.build();
    } catch (InvocationTargetException failed) {
      throw new GeometryException(
          failed.getCause() instanceof IllegalArgumentException
              ? "these shapes lie in one plane, so their hull has no inside"
              : "the hull of these shapes cannot be worked out");
    } catch (ReflectiveOperationException missing) {
      throw new LinkageError("this version of JCSG has no usable QuickHull3D", missing);
    }
  }

  private static Object call(Object hull, String name) throws ReflectiveOperationException {
    Method method = hull.getClass().getMethod(name);
    method.setAccessible(true);
    return method.invoke(hull);
  }
}
