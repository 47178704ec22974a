package org.psml.engine.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.MeshPrimitiveModel;
import de.javagl.jgltf.model.NodeModel;
import de.javagl.jgltf.model.io.GltfAssetReader;
import de.javagl.jgltf.model.io.GltfModelReader;
import de.javagl.jgltf.model.io.v2.GltfAssetV2;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.csv.CsvWriter;
import org.psml.engine.exchange.output.StagedFiles;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.project.AppearanceTest;
import org.psml.engine.project.Sandbox;

/** glTF, STL and the table of elements. {@code scripts/check-exports} adds other readers. */
class FormatsTest {
  private static final String WALL =
      "wall::T(10, 0, 0) R(0, Math.PI / 2, 0) I(box, {4, 1, 2}) split(x, {3, 1}){row, door};"
          + "row::repeat(x, {1}){brïck}; brïck::{terminal}; door::void();";

  @TempDir Path folder;

  private Model model(String rules) {
    return Sandbox.modelOfRules(folder, rules);
  }

  private Path export(String rules, ExportFormat format, boolean voids) throws IOException {
    Path file = folder.resolve("out/m" + format.extension());
    new Export(model(rules), voids, new Cancellation()).to(Map.of(file, format), Set.of());
    return file;
  }

  private GltfModel scene(String rules, boolean voids) throws IOException {
    return new GltfModelReader().read(export(rules, ExportFormat.GLB, voids));
  }

  private GlTF json(String rules) throws IOException {
    return ((GltfAssetV2) new GltfAssetReader().read(export(rules, ExportFormat.GLB, false)))
        .getGltf();
  }

  private static String pathOf(NodeModel node) {
    return (node.getParent() == null ? "" : pathOf(node.getParent()) + "/") + node.getName();
  }

  private static List<NodeModel> drawn(GltfModel scene) {
    return scene.getNodeModels().stream().filter(node -> !node.getMeshModels().isEmpty()).toList();
  }

  @Test
  void gltfHasTheTreesNamesAndPosesAndOneMeshForEqualBricks() throws IOException {
    GltfModel scene = scene(WALL, false);
    assertThat(drawn(scene))
        .hasSize(3)
        .allMatch(node -> pathOf(node).equals("Axiom/wall/row/brïck"));
    assertThat(scene.getMeshModels()).hasSize(1);
    assertThat(drawn(scene).get(0).computeGlobalTransform(null))
        .containsExactly(
            new float[] {0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 10, 0, 1.5f, 1}, within(1e-5f));
    assertThat(drawn(scene(WALL, true))).extracting(NodeModel::getName).contains("door");
  }

  @Test
  void gltfEmbedsEachImageOnceAndKeepsColourAndTransparency() throws IOException {
    AppearanceTest.image(folder.resolve("old stone.png"));
    GlTF gltf =
        json(
            "s::appearance(texture, \"old stone.png\") split(x, {~1, ~1}){a, b}; a::{terminal};"
                + "b::appearance(color, {1, 0.5, 0}) appearance(transparency, 0.25){terminal};");
    assertThat(gltf.getImages()).singleElement().matches(image -> image.getUri() == null);
    assertThat(gltf.getMaterials())
        .extracting(material -> material.getAlphaMode())
        .containsExactly(null, "BLEND");
    assertThat(gltf.getMaterials().get(1).getPbrMetallicRoughness().getBaseColorFactor())
        .containsExactly(new float[] {1, 0.214f, 0, 0.75f}, within(1e-3f));
  }

  @Test
  void equalTexturedBricksShowDifferentPartsOfTheTextureYetShareTheirPoints() throws IOException {
    AppearanceTest.image(folder.resolve("stone.png"));
    List<MeshPrimitiveModel> bricks =
        scene(
                "s::appearance(texture, \"stone.png\") I(box, {100, 1, 1}) repeat(x, {0.25}){terminal};",
                false)
            .getMeshModels()
            .stream()
            .map(mesh -> mesh.getMeshPrimitiveModels().get(0))
            .toList();
    assertThat(bricks.stream().map(brick -> brick.getAttributes().get("POSITION")).distinct())
        .hasSize(1);
    assertThat(bricks)
        .extracting(
            brick ->
                ((AccessorFloatData) brick.getAttributes().get("TEXCOORD_0").getAccessorData())
                    .get(0))
        .hasSize(4)
        .doesNotHaveDuplicates();
  }

  @Test
  void stlCountsItsTrianglesAndEnclosesTheVolume() throws IOException {
    ByteBuffer stl =
        ByteBuffer.wrap(Files.readAllBytes(export(WALL, ExportFormat.STL, false)))
            .order(ByteOrder.LITTLE_ENDIAN);
    assertThat(stl.position(80).getInt()).isEqualTo(36);
    assertThat(stl.remaining()).isEqualTo(36 * 50);
    Supplier<Vec3> next = () -> new Vec3(stl.getFloat(), stl.getFloat(), stl.getFloat());
    double volume = 0;
    while (stl.hasRemaining()) {
      Vec3 normal = next.get();
      Vec3 a = next.get();
      Vec3 across = next.get().minus(a).cross(next.get().minus(a));
      assertThat(normal.dot(across.unit())).isCloseTo(1, within(1e-6));
      volume += a.dot(across) / 6;
      assertThat(stl.getShort()).isZero();
    }
    assertThat(volume).isCloseTo(6, within(1e-5));
  }

  @Test
  void theElementsTableHasEachTerminalsPoseSizeAndVolume() throws IOException {
    assertThat(Files.readAllLines(export(WALL, ExportFormat.ELEMENTS, false)))
        .hasSize(5)
        .startsWith(
            "\uFEFFpath,label,kind,type,tx,ty,tz,rx,ry,rz,sx,sy,sz,volume",
            "Axiom/wall/row/brïck,brïck,solid,Box,10,0,1.5,0,1.570796326795,0,1,1,2,2")
        .endsWith("Axiom/wall/door,door,void,Box,10,0,-1.5,0,1.570796326795,0,1,1,2,2");
  }

  @Test
  void textThatLooksLikeAFormulaStaysText() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CsvWriter csv = new CsvWriter(bytes);
    csv.row(List.of("=1+1", "@a", "-x", -1.5));
    csv.finish();
    assertThat(bytes.toString(UTF_8)).isEqualTo("'=1+1,'@a,'-x,-1.5\n");
  }

  @ParameterizedTest
  @EnumSource(ExportFormat.class)
  void bytesAreTheSameInEveryLocale(ExportFormat format) throws IOException {
    String usual = content(export(WALL, format, true));
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(content(export(WALL, format, true))).isEqualTo(usual);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  /** A workbook notes when it was made, so it is unpacked and that time is left out. */
  private static String content(Path file) throws IOException {
    if (!file.toString().endsWith(".xlsx")) {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    }
    StringBuilder parts = new StringBuilder();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry part : Collections.list(zip.entries())) {
        parts.append(new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return parts.toString().replaceAll("[-0-9]{10}T[0-9:.]{12}Z", "");
  }

  @ParameterizedTest
  @EnumSource(ExportFormat.class)
  void aModelOfVoidsAloneStillGivesAFile(ExportFormat format) throws IOException {
    assertThat(export("s::void();", format, false)).isNotEmptyFile();
  }

  @Test
  void aDiskThatFillsLeavesTheOldFileWholeAndNothingElse() throws IOException {
    Path old = Files.writeString(folder.resolve("a".repeat(250) + ".stl"), "old");
    assertThatThrownBy(
            () ->
                StagedFiles.write(
                    old,
                    out -> {
                      out.write(new byte[1 << 20]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessage("cannot write " + old + ": No space left on device");
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void aFileThatTheModelReadsIsNotReplaced() throws IOException {
    Path source = Files.writeString(folder.resolve("vase.mtl"), "mine");
    Export export = new Export(model(WALL), false, new Cancellation());
    assertThatThrownBy(
            () -> export.to(Map.of(folder.resolve("vase.obj"), ExportFormat.OBJ), Set.of(source)))
        .hasMessageContaining("vase.mtl, which the model reads");
    assertThat(source).hasContent("mine");
  }
}
