package org.psml.engine.csg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.psml.engine.csg.OverlayComparison.NEVER;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.psml.engine.base.Digest;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.FaceMerger;
import org.psml.engine.csg.brep.FaceTable;
import org.psml.engine.csg.brep.FacetReader;
import org.psml.engine.csg.brep.ResultMesher;
import org.psml.engine.geometry.FacetedMesh;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshChecks;
import org.psml.engine.geometry.Samples;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.polygon.OutlineChecker;
import org.psml.engine.geometry.primitive.CoordinateSystem;
import org.psml.engine.geometry.primitive.FreeFormSolids;
import org.psml.engine.geometry.primitive.ShapeType;

/**
 * The faces that a round solid states are compared with its points, and with those searched for.
 */
class FacetReaderTest {
  private static final Digest NAME = Digest.of("solid");

  private static final List<ShapeType> ROUND =
      List.of(ShapeType.values()).stream()
          .filter(type -> Samples.of(type).system() != CoordinateSystem.CARTESIAN)
          .toList();

  @Property(tries = 600, seed = "1")
  void piecesOfRoundSolidsStateTheirFaces(@ForAll long seed) {
    Random random = new Random(seed);
    ShapeType type = ROUND.get(random.nextInt(ROUND.size()));
    Solid solid = Samples.worked(type, random.nextInt(4), random);
    // A cut may leave a revolved profile in several loops.
    Assume.that(type != ShapeType.REVOLVED || solid.facetedMesh(3).isPresent());
    check(solid, random.nextInt(3, 24));
  }

  @Example
  void aHollowRingWithASmoothOutsideStatesItsFaces() {
    double[] circle = new double[2 * 20];
    for (int i = 0; i < 20; i++) {
      circle[2 * i] = 3 + Math.cos(i * Math.PI / 10);
      circle[2 * i + 1] = Math.sin(i * Math.PI / 10);
    }
    double[] hole = {2.5, -0.5, 2.5, 0.5, 3.5, 0.5, 3.5, -0.5};
    check(revolved(2 * Math.PI, circle, hole), 12);
    check(revolved(Math.PI, circle), 12);
    assertThat(revolved(Math.PI, circle, hole).facetedMesh(12)).isEmpty();
  }

  @Example
  void aCylinderIsStillAnExtrusionAndConvex() {
    BoundaryRep faces = read(ShapeType.CYLINDER.create(1, 2).facetedMesh(16).orElseThrow());
    assertThat(faces.faces().size()).isEqualTo(16 + 2);
    assertThat(faces.extrudedForms()).hasSize(1);
    assertThat(faces.convexForm()).isNotNull();
  }

  private static Solid revolved(double theta, double[]... rings) {
    return FreeFormSolids.revolved(OutlineChecker.check(rings, "profile"), theta).solid();
  }

  private static BoundaryRep read(FacetedMesh facets) {
    return FacetReader.read(facets, NAME, NEVER);
  }

  private static void check(Solid solid, int segments) {
    FacetedMesh facets = solid.facetedMesh(segments).orElseThrow();
    Mesh mesh = solid.mesh(segments);
    assertThat(facets.mesh()).usingRecursiveComparison().isEqualTo(mesh);
    BoundaryRep stated = read(facets);
    assertThat(stated.faces().isClosed()).isTrue();
    assertThat(stated.triangleCount()).isEqualTo(mesh.triangleCount());
    for (int face = 0; face < stated.faces().size(); face++) {
      checkFace(stated, face, solid.size().length());
    }
    Mesh again = ResultMesher.toMesh(stated, NEVER).mesh();
    MeshChecks.assertClosed(again);
    checkLooks(stated, again, mesh);
    BoundaryRep searched = FaceMerger.merge(MultiMaterialMesh.withoutMaterials(mesh), NAME, NEVER);
    assertThat(again.creases())
        .hasSameSizeAs(ResultMesher.toMesh(searched, NEVER).mesh().creases());
  }

  /** Its points lie in its plane, and its outline goes once round its triangles. */
  private static void checkFace(BoundaryRep solid, int face, double size) {
    FaceTable faces = solid.faces();
    Vec3 normal = faces.plane(face).normal();
    assertThat(normal.length()).isCloseTo(1, within(1e-14));
    double filled = 0;
    for (int i = faces.triangleStart(face); i < faces.triangleStart(face + 1); i += 3) {
      Vec3 a = solid.point(faces.triangles()[i]);
      Vec3 b = solid.point(faces.triangles()[i + 1]);
      Vec3 c = solid.point(faces.triangles()[i + 2]);
      for (Vec3 point : List.of(a, b, c)) {
        assertThat(faces.plane(face).height(point)).isCloseTo(0, within(1e-13 * (1 + size)));
      }
      filled += b.minus(a).cross(c.minus(a)).length();
    }
    double enclosed = 0;
    for (int i = faces.edgeStart(face); i < faces.edgeStart(face + 1); i += 2) {
      enclosed +=
          solid.point(faces.edges()[i]).cross(solid.point(faces.edges()[i + 1])).dot(normal);
    }
    assertThat(enclosed).isCloseTo(filled, within(1e-12 * size * size));
  }

  /** They are as near as those of triangles that are merged into one face must be. */
  private static void checkLooks(BoundaryRep solid, Mesh again, Mesh mesh) {
    Map<List<Integer>, Integer> triangles = new HashMap<>();
    int[] corners = mesh.corners();
    for (int i = 0; i < corners.length; i += 9) {
      triangles.put(List.of(corners[i], corners[i + 3], corners[i + 6]), i / 9);
    }
    int[] points = solid.faces().triangles();
    for (int i = 0; i < again.triangleCount(); i++) {
      int source = triangles.get(List.of(points[3 * i], points[3 * i + 1], points[3 * i + 2]));
      assertThat(looks(again, i)).containsExactly(looks(mesh, source), within(1e-3));
    }
  }

  /** The normal and the texture coordinates of each corner of a triangle. */
  private static double[] looks(Mesh mesh, int triangle) {
    int[] corners = mesh.corners();
    return IntStream.range(15 * triangle, 15 * triangle + 15)
        .mapToDouble(
            i ->
                i % 5 < 3
                    ? mesh.normals()[3 * corners[i / 5 * 3 + 1] + i % 5]
                    : mesh.uvs()[2 * corners[i / 5 * 3 + 2] + i % 5 - 3])
        .toArray();
  }
}
