package org.psml.engine.exchange.wavefront;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.base.Cancellation;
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

class ObjReaderTest extends ObjFixture {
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
    assertThat(read("o a\ng b\n" + PYRAMID.replace("v 0 3 0", "v 0 3e0 0 1 1 1").strip()))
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
  void repeatedAndTwoSidedFacesBoundTheSameSpace() {
    closed(cube(0, 0, 2, 0) + cube(0, 0, 2, 0), 8);
    closed(cube(0, 0, 2, 0) + cube(0, 0, 2, 0b111111), 8);
    closed(PYRAMID + "f 2 1 5\n", 4);
    closed(PYRAMID + "f 4 3 2 1\n", 4);
    closed(PYRAMID + "f 2 3 4\nf 2 4 1\n", 4);
  }

  @Test
  void aCornerOnANeighboursEdgeClosesTheMesh() {
    closed(PYRAMID.replace("f 2 1 5", "v 0 0 -1\nf 2 6 5\nf 6 1 5"), 4);
  }

  /** Boxes on a grid of half units, against a count of the cells that they cover. */
  @Test
  void anyHeapOfFlawedCubesHasTheVolumeOfTheirUnion() {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      StringBuilder text = new StringBuilder();
      Set<List<Integer>> cells = new HashSet<>();
      int turned = random.nextBoolean() ? 0 : 0b111111;
      for (int n = 1 + random.nextInt(4); n > 0; n--) {
        int x = random.nextInt(5);
        int yz = random.nextInt(5);
        int size = 1 + random.nextInt(4);
        text.append(cube(x / 2.0, yz / 2.0, size / 2.0, turned).repeat(1 + random.nextInt(2)));
        IntStream.range(0, size * size * size)
            .forEach(
                i -> cells.add(List.of(x + i % size, yz + i / size % size, yz + i / size / size)));
      }
      MeshSolid solid = read(text.toString());
      assertThat(solid.volume())
          .as("round %d:%n%s", round, text)
          .isCloseTo(cells.size() / 8.0, within(1e-9));
      MeshChecks.assertClosed(solid.mesh(64));
    }
  }

  @Test
  void aClosedBodyKeepsItsVolumeBesideALooseQuad() {
    MeshSolid solid = read(cube(0, 0, 2, 0) + "v 5 0 0\nv 8 0 0\nv 8 4 0\nv 5 4 0\nf -4 -3 -2 -1");
    assertThat(solid.volume()).isCloseTo(8, within(1e-12));
    assertThat(solid.rim()).hasSize(4 * 6);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("thing.obj", "1 gap, 5 across, at (6.5, 2, 0)");
  }

  /** Each ball has needles for triangles, and its poles pulled together into one point. */
  @Test
  void scansWithSliversAndPointsThatTouchAreCutIntoPiecesThatAddUp() {
    Random random = new Random(2);
    for (int round = 0; round < 12; round++) {
      int n = 12 + random.nextInt(12);
      double[] turns = random.doubles(n).map(jitter -> jitter < 0.3 ? 1 - 1e-6 : 0).toArray();
      StringBuilder text = new StringBuilder();
      for (int i = 0; i <= n; i++) {
        for (int k = 0; k < n; k++) {
          double round1 = 2 * Math.PI * (k + (k % 2 == 0 ? turns[k] : 0)) / n;
          double tube = 2 * Math.PI * i / n;
          double radius = (1 - Math.cos(tube)) * (1 + 0.02 * random.nextDouble());
          text.append(
              "v %s %s %s\n"
                  .formatted(
                      radius * Math.cos(round1),
                      i % n == 0 ? 0 : Math.sin(tube),
                      radius * Math.sin(round1)));
          if (i < n) {
            text.append(
                "f %s %s %s %s\n"
                    .formatted(
                        i * n + k + 1,
                        i * n + (k + 1) % n + 1,
                        (i + 1) * n + (k + 1) % n + 1,
                        (i + 1) * n + k + 1));
          }
        }
      }
      MeshSolid scan = read(text.toString());
      assertThat(scan.volume())
          .isBetween(0.85 * 2 * Math.PI * Math.PI, 1.05 * 2 * Math.PI * Math.PI);
      double level = round % 2 == 0 ? 0 : random.nextDouble() - 0.5;
      MeshSolid lower = cut(scan, Primitive.box(9, 4, 9), new Vec3(0, level + 2, 0));
      MeshSolid upper = cut(scan, Primitive.box(9, 4, 9), new Vec3(0, level - 2, 0));
      MeshChecks.assertClosed(lower.mesh(64));
      assertThat(lower.volume() + upper.volume()).isCloseTo(scan.volume(), within(1e-7));
    }
  }

  @Test
  void materialsAreReadAsExportersWriteThem() {
    image("Maps/Clay.PNG");
    write(
        "a.mtl",
        """
        newmtl roof
        Kd xyz 0.9505 1 1.089
        Tr 1
        map_Kd C:\\Users\\someone\\maps\\clay.png -s 4 2 -o 0.5
        map_Ks shine.png
        """);
    MultiMaterialMesh surface =
        read("mtllib A.MTL\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 1 1\nusemtl roof\nf 1/1 2/1 3/1")
            .surface();
    assertThat(material(surface, 0).transparency()).isZero();
    assertThat(material(surface, 0).baseColour().blue()).isCloseTo(1, within(1e-3f));
    assertThat(material(surface, 0).texture())
        .hasSameBinaryContentAs(folder.resolve("Maps/Clay.PNG"));
    assertThat(surface.mesh().uvs()).containsOnly(4.5f, 2);
    assertThat(warnings).anyMatch(warning -> warning.contains("map_Ks"));
  }

  @Test
  void coloursOfPointsRunUpTo1OrUpTo255() {
    for (String red : List.of("1 0 0", "255 0 0")) {
      assertThat(read(PYRAMID.replaceAll("(?m)^(v .*)$", "$1 " + red)).surface().colours())
          .containsOnly(0xFF0000);
    }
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
    MultiMaterialMesh surface = painted().surface();
    Material floor = material(surface, 0);
    assertThat(floor.name()).isEqualTo("Material #2");
    assertThat(floor.baseColour()).isEqualTo(Colour.of(1, 0, 0.5));
    assertThat(floor.transparency()).isEqualTo(0.25);
    Material roof = material(surface, 2);
    assertThat(roof.texture()).isEqualTo(folder.resolve("maps/red tiles.png"));
    assertThat(roof.bumpMap()).isEqualTo(folder.resolve("relief.png"));
    assertThat(roof.bumpWeight()).isEqualTo(0.5);
    assertThat(warnings).singleElement().asString().startsWith("my paints.mtl:8:");
  }

  @Test
  void aMissingMaterialFileLeavesTheMeshBare() {
    assertThat(read("mtllib lost.mtl\n" + PYRAMID).surface().materials()).isEmpty();
  }

  @Test
  void materialsSurviveABooleanAndCutFacesHaveNone() {
    MultiMaterialMesh stump = cut(painted(), Primitive.box(9, 4, 9), new Vec3(0, 2, 0)).surface();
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

  private MeshSolid painted() {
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
    write("my paints.mtl", library);
    image("maps/red tiles.png");
    image("relief.png");
    return read("mtllib my paints.mtl\n" + PYRAMID);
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

  private MeshSolid closed(String text, double volume) {
    MeshSolid solid = read(text);
    MeshChecks.assertClosed(solid.mesh(64));
    MeshChecks.assertNormalsFaceOutward(solid.mesh(64));
    assertThat(solid.volume()).isCloseTo(volume, within(1e-5));
    return solid;
  }
}
