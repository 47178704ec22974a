package org.psml.engine.geometry.primitive;

import java.util.Arrays;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.FacetedMesh;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshBuilder;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;

/**
 * Sweeps the loops of a section about y into a closed mesh.
 *
 * <p>A wall is a straight side of the profile, or a whole arc. Its texture runs by true length
 * along the profile and round its widest ring, so rows stay level on cones and domes.
 */
final class RevolutionMesher {
  private static final Cancellation NEVER = new Cancellation();

  private final MeshBuilder builder;
  private final RevolutionFacets facets;
  private final List<MeshProfile> loops;
  private final int[] endTriangles;
  private final AngularSweep sweep;
  private final Vec3 centre;
  private final int steps;

  /** For each step: the direction before stretching, and the way gone round the unit ring after. */
  private final double[] roundX;

  private final double[] roundZ;
  private final double[] travelled;

  /** For each point of the profile, its mesh point at each step; empty until it is needed. */
  private final int[][] rings;

  RevolutionMesher(MeshProfile profile, AngularSweep sweep, Vec3 centre, int segments) {
    this(List.of(profile), profile.triangles(), sweep, centre, segments);
  }

  /** A mesher for a section of several loops, which these triangles of numbered points fill. */
  RevolutionMesher(
      List<MeshProfile> loops, int[] endTriangles, AngularSweep sweep, Vec3 centre, int segments) {
    this.loops = loops;
    this.endTriangles = endTriangles;
    this.sweep = sweep;
    this.centre = centre;
    steps = AngularSweep.steps(sweep.theta(), segments);
    roundX = new double[steps + 1];
    roundZ = new double[steps + 1];
    travelled = new double[steps + 1];
    rings = new int[loops.stream().mapToInt(MeshProfile::size).sum()][0];
    builder = sizedBuilder();
    facets = new RevolutionFacets(sweep, roundX, roundZ);
    double step = sweep.theta() / steps;
    double arcPerChord = step / (2 * StrictMath.sin(step / 2));
    for (int i = 0; i <= steps; i++) {
      double angle = sweep.start() + sweep.theta() * i / steps;
      roundX[i] = Rotation.snap(StrictMath.cos(angle));
      roundZ[i] = Rotation.snap(-StrictMath.sin(angle));
      if (i > 0) {
        Vec3 chord = sweep.stretch(roundX[i] - roundX[i - 1], roundZ[i] - roundZ[i - 1]);
        travelled[i] = travelled[i - 1] + chord.length() * arcPerChord;
      }
    }
  }

  private MeshBuilder sizedBuilder() {
    int offAxis = 0;
    for (MeshProfile profile : loops) {
      for (int i = 0; i < profile.size(); i++) {
        offAxis += profile.get(i).r() == 0 ? 0 : 1;
      }
    }
    int ends = sweep.isFull() ? 0 : 2 * endTriangles.length / 3;
    int looks = rings.length * (steps + 1);
    return new MeshBuilder(
        offAxis * steps + rings.length, looks, looks, 2 * offAxis * steps + ends, NEVER);
  }

  FacetedMesh facetedMesh() {
    return facets.of(mesh());
  }

  Mesh mesh() {
    for (MeshProfile profile : loops) {
      int from = 0;
      while (from < profile.size()) {
        int to = from + 1;
        while (to < profile.size()
            && profile.get(from).curved()
            && profile.get(to).curved()
            && !profile.get(to).isCorner()) {
          to++;
        }
        wall(profile, from, to);
        from = to;
      }
    }
    if (!sweep.isFull()) {
      end(0, 1);
      end(steps, -1);
    }
    return builder.build();
  }

  /** The normals and texture coordinates that a wall has on one ring. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Row(int[] points, int[] normals, int[] uvs, boolean onAxis) {}

  private void wall(MeshProfile profile, int from, int to) {
    double widest = 0;
    double length = 0;
    for (int i = from; i < to; i++) {
      widest = Math.max(widest, Math.max(profile.get(i).r(), profile.get(i + 1).r()));
      length += sideLength(profile, i);
    }
    if (widest == 0) {
      return;
    }
    boolean outward = profile.get(to).y() > profile.get(from).y();
    double perRadian = outward ? widest : -widest;
    double v = outward ? 0 : length;
    Row last = row(profile, from, from, perRadian, v);
    for (int i = from; i < to; i++) {
      v += outward ? sideLength(profile, i) : -sideLength(profile, i);
      Row next = row(profile, i, i + 1, perRadian, v);
      band(last, next);
      addFacets(profile.get(i), profile.get(i + 1));
      last = next;
    }
    facets.endSmoothGroup();
    // Only an arc that closes on itself ends without an edge.
    boolean seamless =
        profile.get(from).curved() && profile.get(to).curved() && !profile.get(to).isCorner();
    for (int i = 0; i < steps && !last.onAxis() && !seamless; i++) {
      builder.crease(last.points()[i], last.points()[i + 1]);
    }
  }

  private void addFacets(MeshProfile.Point first, MeshProfile.Point second) {
    int triangles = (first.r() == 0 ? 0 : steps) + (second.r() == 0 ? 0 : steps);
    double out = second.y() - first.y();
    double up = first.r() - second.r();
    if (!first.curved() && out == 0) {
      facets.addFlat(triangles, new Vec3(0, up > 0 ? 1 : -1, 0));
    } else if (triangles > 0) {
      facets.addBand(triangles, out, up);
    }
  }

  private static double sideLength(MeshProfile profile, int index) {
    double r = profile.get(index + 1).r() - profile.get(index).r();
    double y = profile.get(index + 1).y() - profile.get(index).y();
    return Math.sqrt(r * r + y * y);
  }

  /** The row at one end of a side. */
  private Row row(MeshProfile profile, int side, int index, double perRadian, double v) {
    MeshProfile.Point point = profile.get(index);
    MeshProfile.Point first = profile.get(side);
    MeshProfile.Point second = profile.get(side + 1);
    boolean onArc = first.curved() && !point.isCorner();
    double out = onArc ? point.normalR() : second.y() - first.y();
    double up = onArc ? point.normalY() : first.r() - second.r();
    boolean level = !first.curved() && out == 0;
    boolean onAxis = point.r() == 0;
    int[] normals = new int[steps + 1];
    int[] uvs = new int[steps + 1];
    for (int i = 0; i <= steps; i++) {
      // A point on the axis serves one triangle at each step, and takes that one's middle.
      int next = onAxis ? Math.min(i + 1, steps) : i;
      normals[i] = out == 0 && i > 0 ? normals[0] : normal(out, up, i, next);
      if (level) {
        Vec3 at = sweep.stretch(point.r() * roundX[i], point.r() * roundZ[i]);
        uvs[i] = onAxis && i > 0 ? uvs[0] : builder.uv(at.x(), up > 0 ? -at.z() : at.z());
      } else {
        uvs[i] = builder.uv(perRadian * (travelled[i] + travelled[next]) / 2, v);
      }
    }
    return new Row(ring(profile, index), normals, uvs, onAxis);
  }

  private int normal(double out, double up, int step, int next) {
    double x = roundX[step] + roundX[next];
    double z = roundZ[step] + roundZ[next];
    double scale = out / Math.sqrt(x * x + z * z);
    return builder.normal(scale * x, up, scale * (z - sweep.shear() * x) / sweep.depth());
  }

  private void band(Row low, Row high) {
    for (int i = 0; i < steps; i++) {
      if (!low.onAxis()) {
        corner(low, i);
        corner(low, i + 1);
        corner(high, high.onAxis() ? i : i + 1);
      }
      if (!high.onAxis()) {
        corner(low, i);
        corner(high, i + 1);
        corner(high, i);
      }
    }
  }

  private void corner(Row row, int step) {
    builder.corner(row.points()[step], row.normals()[step], row.uvs()[step]);
  }

  private int[] ring(MeshProfile profile, int index) {
    int number = profile.number(index);
    if (rings[number].length == 0) {
      MeshProfile.Point point = profile.get(index);
      int[] ring = new int[steps + 1];
      for (int i = 0; i <= steps; i++) {
        if (i > 0 && (point.r() == 0 || (i == steps && sweep.isFull()))) {
          ring[i] = ring[0];
        } else {
          Vec3 at = sweep.stretch(point.r() * roundX[i], point.r() * roundZ[i]);
          ring[i] = builder.point(at.x() - centre.x(), point.y() - centre.y(), at.z() - centre.z());
        }
      }
      rings[number] = ring;
    }
    return rings[number];
  }

  /** The flat face at the first side of a sector ({@code side} 1) or at its last (-1). */
  private void end(int step, int side) {
    boolean halfTurn = Math.abs(sweep.theta() - Math.PI) <= Math.PI * Tolerance.RELATIVE;
    int[] loop = new int[rings.length];
    int used = 0;
    for (MeshProfile profile : loops) {
      for (int i = 0; i < profile.size(); i++) {
        int point = ring(profile, i)[step];
        loop[profile.number(i)] = point;
        used = Math.max(used, profile.number(i) + 1);
        boolean onAxis = profile.get(i).r() == 0 && profile.get(i + 1).r() == 0;
        if (!onAxis || (side > 0 && !halfTurn)) {
          builder.crease(point, ring(profile, i + 1)[step]);
        }
      }
    }
    int[] triangles = endTriangles.clone();
    for (int i = 0; side < 0 && i < triangles.length; i += 3) {
      int first = triangles[i];
      triangles[i] = triangles[i + 1];
      triangles[i + 1] = first;
    }
    Vec3 outward = sweep.stretch(roundX[step], roundZ[step]);
    Vec3 normal = outward.cross(new Vec3(0, side, 0)).unit();
    builder.flatFace(Arrays.copyOf(loop, used), triangles, normal);
    facets.addFlat(triangles.length / 3, normal);
    facets.endSmoothGroup();
  }
}
