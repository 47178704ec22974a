package org.psml.engine.geometry.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.PolygonSoup.Corner;
import org.psml.engine.geometry.mesh.PolygonSoup.Triangle;

/** Triangles on shared points, and the turning of each connected shell of them to face outward. */
final class ShellOrienter {
  private final double[] points;
  private final List<Triangle> triangles = new ArrayList<>();
  private Mesh frame;
  private EdgeAdjacency adjacency;

  /**
   * Joins triangles, and makes neighbours agree on which side is out.
   *
   * @param welded for each point, the point that stands for it
   */
  ShellOrienter(double[] points, List<Triangle> given, int[] welded) {
    this.points = points;
    for (Triangle triangle : given) {
      Corner a = moved(triangle.a(), welded);
      Corner b = moved(triangle.b(), welded);
      Corner c = moved(triangle.c(), welded);
      if (a.point() != b.point() && b.point() != c.point() && c.point() != a.point()) {
        triangles.add(new Triangle(a, b, c, triangle.material(), triangle.smooth()));
      }
    }
    frame = bareMesh();
    adjacency = EdgeAdjacency.of(frame);
    if (!adjacency.isClosed()) {
      flip(inconsistentTriangles());
    }
  }

  boolean isClosed() {
    return adjacency.isClosed();
  }

  List<Triangle> triangles() {
    return triangles;
  }

  /** The triangles as a mesh that has only points. */
  Mesh frame() {
    return frame;
  }

  /** The triangles of one shell, and the space that they enclose. */
  private static final class Shell {
    final List<Integer> triangles = new ArrayList<>();
    Bounds bounds = Bounds.EMPTY;
    double volume;
  }

  /**
   * Turns everything if the largest shell faces inward, and then each inward shell that is not the
   * wall of a cavity. An open mesh has no outside, and stays as it is.
   */
  void turnOutward(Cancellation cancellation) {
    if (!isClosed()) {
      return;
    }
    List<Shell> shells = shells();
    shells.sort(Comparator.comparingDouble(shell -> -Math.abs(shell.volume)));
    int all = shells.get(0).volume < 0 ? -1 : 1;
    int[] signs = new int[shells.size()];
    BitSet flipped = new BitSet();
    for (int i = 0; i < shells.size(); i++) {
      cancellation.check();
      Shell shell = shells.get(i);
      boolean inward = all * shell.volume < 0;
      double around = 0;
      for (int k = 0; inward && k < i; k++) {
        around += signs[k] * winding(shells.get(k), shell);
      }
      signs[i] = inward && around < 0.5 ? -all : all;
      if (signs[i] < 0) {
        shell.triangles.forEach(flipped::set);
      }
    }
    flip(flipped);
  }

  private List<Shell> shells() {
    DisjointSets sets = new DisjointSets(triangles.size());
    for (int side = 0; side < 3 * triangles.size(); side++) {
      sets.join(side / 3, adjacency.twin(side) / 3);
    }
    Map<Integer, Shell> shells = new LinkedHashMap<>();
    for (int triangle = 0; triangle < triangles.size(); triangle++) {
      Shell shell = shells.computeIfAbsent(sets.find(triangle), first -> new Shell());
      Vec3 origin = corner(sets.find(triangle), 0);
      Vec3 twice = corner(triangle, 1).minus(origin).cross(corner(triangle, 2).minus(origin));
      shell.volume += corner(triangle, 0).minus(origin).dot(twice) / 6;
      shell.triangles.add(triangle);
      for (int k = 0; k < 3; k++) {
        shell.bounds = shell.bounds.union(Bounds.at(corner(triangle, k)));
      }
    }
    return new ArrayList<>(shells.values());
  }

  /** How often one shell winds round another, by solid angles; 0 if it cannot hold all of it. */
  private double winding(Shell outer, Shell inner) {
    if (!outer.bounds.union(inner.bounds).equals(outer.bounds)) {
      return 0;
    }
    int first = inner.triangles.get(0);
    Vec3 point = corner(first, 0).plus(corner(first, 1)).plus(corner(first, 2)).times(1.0 / 3);
    double sum = 0;
    for (int triangle : outer.triangles) {
      Vec3 a = corner(triangle, 0).minus(point).unit();
      Vec3 b = corner(triangle, 1).minus(point).unit();
      Vec3 c = corner(triangle, 2).minus(point).unit();
      sum += StrictMath.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
    }
    return sum / (2 * Math.PI);
  }

  /** In each connected piece, the smaller party of triangles that go round against the rest. */
  private BitSet inconsistentTriangles() {
    int count = triangles.size();
    // Number t stands for triangle t as it is, and count + t for it flipped.
    DisjointSets groups = new DisjointSets(2 * count);
    Map<List<Integer>, Integer> unpaired = new HashMap<>();
    for (int side = 0; side < 3 * count; side++) {
      int twin = adjacency.twin(side);
      if (twin >= 0) {
        groups.join(side / 3, twin / 3);
        groups.join(count + side / 3, count + twin / 3);
      } else {
        Integer sameDirection =
            unpaired.putIfAbsent(List.of(adjacency.start(side), adjacency.end(side)), side);
        if (sameDirection != null) {
          groups.join(side / 3, count + sameDirection / 3);
          groups.join(count + side / 3, sameDirection / 3);
        }
      }
    }
    int[] votes = new int[2 * count];
    for (int triangle = 0; triangle < count; triangle++) {
      votes[groups.find(triangle)]++;
    }
    BitSet inconsistent = new BitSet();
    for (int triangle = 0; triangle < count; triangle++) {
      int own = groups.find(triangle);
      int other = groups.find(count + triangle);
      inconsistent.set(
          triangle, votes[own] == votes[other] ? own > other : votes[own] < votes[other]);
    }
    return inconsistent;
  }

  private void flip(BitSet chosen) {
    if (chosen.isEmpty()) {
      return;
    }
    for (int i = chosen.nextSetBit(0); i >= 0; i = chosen.nextSetBit(i + 1)) {
      Triangle old = triangles.get(i);
      triangles.set(i, new Triangle(old.a(), old.c(), old.b(), old.material(), old.smooth()));
    }
    frame = bareMesh();
    adjacency = EdgeAdjacency.of(frame);
  }

  private Mesh bareMesh() {
    int[] corners = new int[9 * triangles.size()];
    for (int side = 0; side < 3 * triangles.size(); side++) {
      corners[3 * side] = triangles.get(side / 3).corner(side % 3).point();
    }
    return new Mesh(points, new float[0], new float[0], corners, new int[0]);
  }

  private Vec3 corner(int triangle, int index) {
    return frame.point(adjacency.start(3 * triangle + index));
  }

  private static Corner moved(Corner corner, int[] welded) {
    int point = welded[corner.point()];
    return point == corner.point() ? corner : new Corner(point, corner.normal(), corner.uv());
  }
}
