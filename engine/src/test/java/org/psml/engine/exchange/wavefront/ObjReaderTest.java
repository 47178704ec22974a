package org.psml.engine.exchange.wavefront;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.csg.BooleanCache;
import org.psml.engine.csg.BooleanKernel;
import org.psml.engine.csg.CsgBody;
import org.psml.engine.csg.Operand;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshChecks;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.model.Appearance;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Material;

class ObjReaderTest {
  private static final Path FOLDER = Path.of("models").toAbsolutePath();
  private static final int[][] SIDES = {
    {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
  };
  private static final String PYRAMID =
      """
      v -1 0 -1
      v 1 0 -1
      v 1 0 1
      v -1 0 1
      v 0 3 0
      usemtl Material #2
      f 1 2 3 4
      usemtl roof
      f 2 1 5
      f 3 2 5
      f 4 3 5
      f 1 4 5
      """;

  @Test
  void aMeshIsCentredOnItsBox() {
    MeshSolid solid = closed(PYRAMID, 4);
    assertThat(Bounds.around(solid.mesh(64).points())).isEqualTo(Bounds.centred(new Vec3(2, 3, 2)));
    assertThat(solid.mesh(64).creases()).hasSize(2 * 8);
    assertThat(solid.scaled(0.5).volume()).isCloseTo(0.5, within(1e-12));
    assertThat(solid.scaled(0.5).mesh(64).volume()).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void theWayAFileIsSpacedChangesNothing() {
    MeshSolid plain = read(PYRAMID);
    assertThat(read("\uFEFF" + PYRAMID.replace("\n", " \r\n").replace(' ', '\t'))).isEqualTo(plain);
    assertThat(read(PYRAMID.replace("f 1 2 3 4", "f 1 2 \\\r\n 3\\\n4 # floor"))).isEqualTo(plain);
    assertThat(read("o a\ng b\nl 1 2\n" + PYRAMID.replace("v 0 3 0", "v 0 3e0 0 1 1 1").strip()))
        .isEqualTo(plain);
  }

  @Test
  void concaveFacesAreFilledOnlyWithin() {
    double[][] outline = {{0, 0}, {3, 0}, {3, 3}, {2, 3}, {2, 1}, {1, 1}, {1, 3}, {0, 3}, {0, 1.5}};
    int n = outline.length;
    StringBuilder text = new StringBuilder();
    StringBuilder front = new StringBuilder("f");
    StringBuilder back = new StringBuilder("f");
    for (int i = 0; i < n; i++) {
      text.append("v %s %s 1\nv %1$s %2$s 0\n".formatted(outline[i][0], outline[i][1]));
      int next = (i + 1) % n;
      text.append("f %s %s %s %s\n".formatted(2 * i + 1, 2 * i + 2, 2 * next + 2, 2 * next + 1));
      front.append(' ').append(2 * i + 1);
      back.append(' ').append(2 * (n - i));
    }
    Mesh mesh = closed(text + "\n" + front + "\n" + back, 7).mesh(64);
    double area =
        IntStream.range(0, mesh.triangleCount())
            .mapToDouble(i -> MeshChecks.twiceArea(mesh, i).length() / 2)
            .sum();
    assertThat(area).isCloseTo(2 * 7 + 16, within(1e-12));
  }

  @Test
  void splitPointsAreWelded() {
    assertThat(closed(cube(0, 0, 2, 0), 8).mesh(64).pointCount()).isEqualTo(8);
    closed(cube(0, 0, 2, 0).replaceFirst("v 0.0 ", "v 0.000001 "), 8);
  }

  @Test
  void facesAreTurnedOutwardButCavitiesStay() {
    closed(cube(0, 0, 2, 0b111111), 8);
    closed(cube(0, 0, 2, 0b010110), 8);
    closed(cube(0, 0, 3, 0) + cube(1, 1, 1, 0b111111), 26);
    closed(cube(0, 0, 3, 0b111111) + cube(1, 1, 1, 0), 26);
    closed(cube(0, 0, 3, 0) + cube(5, 0, 1, 0b111111), 28);
  }

  @Test
  void partsThatTouchKeepTwoFacesToAnEdge() {
    closed(cube(0, 0, 1, 0) + cube(1, 0, 1, 0), 2);
    closed(cube(0, 0, 1, 0) + cube(1, 1, 1, 0), 2);
  }

  @Test
  void anOpenMeshHasNoVolume() {
    MeshSolid solid = read(PYRAMID.replace("f 1 2 3 4", ""));
    assertThat(solid.isClosed()).isFalse();
    assertThat(solid.volume()).isZero();
    assertThat(solid.mesh(64).triangleCount()).isEqualTo(4);
  }

  @Test
  void normalsAndTextureCoordinatesAreKept() {
    Mesh mesh =
        read("v 0 0 0\nv 1 0 0\nv 0 1 0\nvt .25 .5\nvn 0 3 4\nf 1/1/1 2/1/1 3/-1/-1").mesh(64);
    assertThat(mesh.normals()).containsExactly(0, 0.6f, 0.8f);
    assertThat(mesh.uvs()).containsExactly(0.25f, 0.5f);
  }

  @Test
  void trianglesRememberTheirMaterials() {
    ObjReader.Result result = painted();
    MultiMaterialMesh surface = result.solid().surface();
    Material floor = material(surface, 0);
    assertThat(floor.name()).isEqualTo("Material #2");
    assertThat(floor.baseColour()).isEqualTo(Colour.of(1, 0, 0.5));
    assertThat(floor.transparency()).isEqualTo(0.25);
    Material roof = material(surface, 2);
    assertThat(roof.texture()).isEqualTo(FOLDER.resolve("maps/red tiles.png"));
    assertThat(roof.bumpMap()).isEqualTo(FOLDER.resolve("relief.png"));
    assertThat(roof.bumpWeight()).isEqualTo(0.5);
    assertThat(result.warnings()).singleElement().matches(warning -> warning.span().line() == 8);
  }

  @Test
  void aMissingMaterialFileLeavesTheMeshBare() {
    assertThat(read("mtllib lost.mtl\n" + PYRAMID).surface().materials()).isEmpty();
  }

  @Test
  void materialsSurviveABooleanAndCutFacesHaveNone() {
    MultiMaterialMesh stump =
        cut(painted().solid(), Primitive.box(9, 4, 9), new Vec3(0, 2, 0)).surface();
    assertThat(stump.mesh().volume()).isCloseTo(3.5, within(1e-12));
    for (int i = 0; i < stump.mesh().triangleCount(); i++) {
      double up = MeshChecks.twiceArea(stump.mesh(), i).unit().y();
      assertThat(stump.material(i) == null ? "none" : material(stump, i).name())
          .isEqualTo(up > 0.99 ? "none" : up < -0.99 ? "Material #2" : "roof");
    }
  }

  @Test
  void partsThatOverlapAreCutAsOne() {
    MeshSolid both = read(cube(0, 0, 2, 0) + cube(1, 1, 2, 0));
    MeshSolid half = cut(both, Primitive.box(9, 4, 9), new Vec3(0, 2, 0));
    MeshChecks.assertClosed(half.mesh(64));
    assertThat(half.volume()).isCloseTo(7.5, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v 1 2      | a number is missing
          v 1,5 2 3  | is not a usable number
          v nan 2 3  | is not a usable number
          v 1e999 2 3| is not a usable number
          f 1 2      | at least 3 corners
          f 1 2 6    | no point 6: the file has 5
          f 0 1 2    | no point 0
          f -6 1 2   | 5 come before this face
          f 1 2 x    | not a corner
          <html>     | begins no statement
          """)
  void aBrokenLineIsNamed(String line, String message) {
    assertThatThrownBy(() -> read(PYRAMID + line))
        .hasMessageContaining(message)
        .matches(fault -> ((SourceError) fault).diagnostic().span().line() == 13);
  }

  @Test
  void aFileWithoutFacesIsRefused() {
    assertThatThrownBy(() -> read("v 1 2 3\nf 1 1 1")).hasMessage("thing.obj has no faces");
  }

  /** A cube whose sides have points of their own; a set bit turns that side inward. */
  private static String cube(double x, double yz, double size, int turned) {
    StringBuilder text = new StringBuilder();
    for (int side = 0; side < 6; side++) {
      for (int c : SIDES[side]) {
        text.append(
            "v %s %s %s\n"
                .formatted(x + size * (c & 1), yz + size * ((c >> 1) & 1), yz + size * (c >> 2)));
      }
      text.append(((turned >> side) & 1) == 0 ? "f -4 -3 -2 -1\n" : "f -1 -2 -3 -4\n");
    }
    return text.toString();
  }

  private static ObjReader.Result painted() {
    String library =
        """
        newmtl Material #2
        Kd 1 0 0.5
        d 0.75
        Tr 0.75
        newmtl roof
        map_Kd -s 1 1 1 -clamp on maps\\red tiles.png
        map_Bump -bm 0.5 relief.png
        Ks shiny
        """;
    return ObjReader.read(
        source("mtllib my paints.mtl\n" + PYRAMID),
        path ->
            Optional.of(new Source(path, library)).filter(s -> s.name().equals("my paints.mtl")),
        new Cancellation());
  }

  private static Material material(MultiMaterialMesh surface, int triangle) {
    return Material.DEFAULT.with((Appearance) surface.material(triangle).settings());
  }

  private static MeshSolid cut(Solid solid, Solid saw, Vec3 at) {
    BooleanKernel kernel = new BooleanCache().kernel(64, new Cancellation());
    List<CsgBody> cut =
        kernel.apply(
            List.of(new Operand(CsgBody.of(solid), Pose.IDENTITY)),
            Operation.DIFFERENCE,
            List.of(new Operand(CsgBody.of(saw), Pose.of(Rotation.NONE, at))));
    return (MeshSolid) kernel.evaluate(cut.get(0)).orElseThrow().solid();
  }

  private static MeshSolid closed(String text, double volume) {
    MeshSolid solid = read(text);
    MeshChecks.assertClosed(solid.mesh(64));
    MeshChecks.assertNormalsFaceOutward(solid.mesh(64));
    assertThat(solid.volume()).isCloseTo(volume, within(1e-5));
    return solid;
  }

  private static MeshSolid read(String text) {
    return ObjReader.read(source(text), path -> Optional.empty(), new Cancellation()).solid();
  }

  private static Source source(String text) {
    return new Source(FOLDER.resolve("thing.obj"), text);
  }
}
