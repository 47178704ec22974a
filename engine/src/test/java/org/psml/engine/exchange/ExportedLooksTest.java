package org.psml.engine.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.model.io.GltfAssetReader;
import de.javagl.jgltf.model.io.GltfModelReader;
import de.javagl.jgltf.model.io.v2.GltfAssetV2;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.input.MeshImport;
import org.psml.engine.exchange.output.StagedFiles;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.project.Sandbox;

/** What must survive on the way out: alpha, colours, voids and far places. */
class ExportedLooksTest {
  private static final String FAR_ROW =
      "row :: T(2683000.3, 0, -5247000.4) R(0, 0.3, 0) I(box, {1.92, 0.071, 0.115}) repeat(x, {0.24}) {brick}; brick :: {terminal};";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Path export(String rules, String name) throws IOException {
    Path file = folder.resolve("out").resolve(name);
    new Export(Sandbox.modelOfRules(folder, rules), true, new Cancellation())
        .onWarning(warnings::add)
        .to(List.of(file));
    return file;
  }

  private GlTF json(String rules) throws IOException {
    return ((GltfAssetV2) new GltfAssetReader().read(export(rules, "m.glb"))).getGltf();
  }

  private BufferedImage embeddedImage(String rules) throws IOException {
    ByteBuffer data =
        new GltfModelReader().read(export(rules, "m.glb")).getImageModels().get(0).getImageData();
    byte[] bytes = new byte[data.remaining()];
    data.get(bytes);
    return ImageIO.read(new ByteArrayInputStream(bytes));
  }

  private void paint(String name, int type, int left, int right) throws IOException {
    BufferedImage image = new BufferedImage(8, 8, type);
    IntStream.range(0, 64).forEach(i -> image.setRGB(i % 8, i / 8, i % 8 < 4 ? left : right));
    assertThat(
            ImageIO.write(
                image, name.substring(name.indexOf('.') + 1), folder.resolve(name).toFile()))
        .isTrue();
  }

  private static String textured(String image) {
    return "leaf :: appearance(texture, \"" + image + "\") {terminal};";
  }

  @Test
  void aTexturesAlphaReachesGltfAndMtl() throws IOException {
    paint("leaf.png", BufferedImage.TYPE_INT_ARGB, 0xFF00FF00, 0x0000FF00);
    assertThat(json(textured("leaf.png")).getMaterials().get(0).getAlphaMode()).isEqualTo("MASK");
    export(textured("leaf.png"), "m.obj");
    assertThat(Files.readString(folder.resolve("out/m.mtl")))
        .contains("map_d m_textures/opacity.png");
    BufferedImage opacity = ImageIO.read(folder.resolve("out/m_textures/opacity.png").toFile());
    assertThat(List.of(opacity.getRGB(0, 0), opacity.getRGB(7, 0))).containsExactly(-1, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.tga", "a.tiff", "a.bmp"})
  void otherImageFormatsBecomePng(String name) throws IOException {
    paint(
        name,
        name.endsWith("bmp") ? BufferedImage.TYPE_USHORT_565_RGB : BufferedImage.TYPE_3BYTE_BGR,
        0xFF0000,
        0x0000FF);
    BufferedImage image = embeddedImage(textured(name));
    assertThat(List.of(image.getRGB(0, 0), image.getRGB(7, 0)))
        .containsExactly(0xFFFF0000, 0xFF0000FF);
  }

  @Test
  void aJpegOfFourInksBecomesPng() throws IOException {
    WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 8, 8, 4, null);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    try (ImageOutputStream out =
        ImageIO.createImageOutputStream(folder.resolve("print.jpg").toFile())) {
      writer.setOutput(out);
      writer.write(new IIOImage(inks, null, null));
    }
    assertThat(json(textured("print.jpg")).getImages().get(0).getMimeType()).isEqualTo("image/png");
  }

  @Test
  void anEvenGreyRampHasAnEvenSlope() throws IOException {
    BufferedImage ramp = new BufferedImage(32, 1, BufferedImage.TYPE_BYTE_GRAY);
    IntStream.range(0, 32).forEach(x -> ramp.getRaster().setSample(x, 0, 0, 8 * x));
    ImageIO.write(ramp, "png", folder.resolve("ramp.png").toFile());
    BufferedImage normals = embeddedImage("a :: appearance(bumpmap, \"ramp.png\") {terminal};");
    assertThat(IntStream.range(1, 31).map(x -> normals.getRGB(x, 0)).distinct()).hasSize(1);
  }

  @Test
  void voidsAreMarkedInGltf() throws IOException {
    assertThat(
            json("a :: split(x, {~1, ~1}) {room, wall}; room :: void(); wall :: {terminal};")
                .getNodes())
        .filteredOn(node -> Map.of("kind", "void").equals(node.getExtras()))
        .extracting(Node::getName)
        .containsExactly("room");
  }

  @Test
  void aColourForEachBrickMakesFewMaterials() throws IOException {
    String wall =
        "a :: repeat(x, {0.001}) {brick}; brick :: appearance(diffuse, {0.5 + 0.4 * Math.random(), 0.25, 0.25}) {terminal};";
    assertThat(json(wall).getMaterials()).hasSize(1);
    MeshSolid back =
        MeshImporter.read(new MeshImport(export(wall, "m.glb"), file -> {}, new Cancellation()));
    assertThat(back.surface().colours()).isNotEmpty();
    assertThat(Arrays.stream(back.surface().colours()))
        .allMatch(rgb -> rgb >> 16 >= 127 && (rgb & 0xFFFF) == 0x4040);
    export(wall, "m.obj");
    assertThat(Files.readAllLines(folder.resolve("out/m.mtl")))
        .filteredOn(line -> line.startsWith("newmtl"))
        .hasSizeBetween(10, 15);
  }

  @Test
  void atMapCoordinatesGltfKeepsItsPlacesAndStlWarns() throws IOException {
    List<Node> nodes = json(FAR_ROW).getNodes();
    List<Vec3> places =
        nodes.stream()
            .filter(node -> node.getTranslation() != null && node.getChildren() != null)
            .map(holder -> place(holder).plus(place(nodes.get(holder.getChildren().get(0)))))
            .toList();
    assertThat(places).hasSize(8);
    for (int i = 0; i < 8; i++) {
      double along = 0.24 * (i - 3.5);
      Vec3 expected =
          new Vec3(2683000.3 + along * Math.cos(0.3), 0, -5247000.4 - along * Math.sin(0.3));
      assertThat(places.get(i).minus(expected).length()).isLessThan(1e-4);
    }
    assertThat(warnings).isEmpty();
    export(FAR_ROW, "m.stl");
    assertThat(warnings).singleElement().asString().contains("STL", "0.5 apart");
  }

  private static Vec3 place(Node node) {
    return new Vec3(node.getTranslation()[0], node.getTranslation()[1], node.getTranslation()[2]);
  }

  @Test
  void aFileThatCannotBeMovedPutsBackThoseBeforeIt() throws IOException {
    Path old = Files.writeString(folder.resolve("old.csv"), "old");
    try (StagedFiles files = new StagedFiles()) {
      for (String name : List.of("old.csv", "new.csv", "blocked.csv")) {
        files.add(folder.resolve(name), out -> out.write('x'));
      }
      Files.createDirectories(folder.resolve("blocked.csv/inside"));
      assertThatThrownBy(files::commit).hasMessageContaining("blocked.csv");
    }
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old.csv", "blocked.csv");
  }

  @Test
  void aFileThatTheMeshNoLongerNamesIsNoSourceAnyMore() throws IOException {
    String triangle = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
    Path paints = Files.writeString(folder.resolve("m.mtl"), "newmtl a");
    Files.writeString(folder.resolve("part.obj"), "mtllib m.mtl\n" + triangle);
    try (Sandbox sandbox =
        new Sandbox(folder)
            .put(
                "M.psm",
                Sandbox.model(Sandbox.main("rules { a :: {loadModel(\"part.obj\")}; }")))) {
      assertThat(sandbox.run().outcome().files()).contains(paints);
      Files.writeString(folder.resolve("part.obj"), triangle);
      assertThat(sandbox.run().outcome().files()).doesNotContain(paints);
    }
  }
}
