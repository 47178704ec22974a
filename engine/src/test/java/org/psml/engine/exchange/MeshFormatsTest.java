package org.psml.engine.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.SourceError;
import org.psml.engine.exchange.input.MeshImport;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshSolid;

/** One wedge of volume 30, as each format and its dialects hold it. */
class MeshFormatsTest {
  private static final float[][] POINTS = {
    {0, 0, 0}, {4, 0, 0}, {0, 3, 0}, {0, 0, 5}, {4, 0, 5}, {0, 3, 5}
  };
  private static final int[][] TRIANGLES = {
    {0, 2, 1}, {3, 4, 5}, {0, 1, 4}, {0, 4, 3}, {1, 2, 5}, {1, 5, 4}, {2, 0, 3}, {2, 3, 5}
  };

  @TempDir Path folder;
  private List<String> warnings;

  private MeshSolid read(String name, byte[] content) throws IOException {
    MeshImport job =
        new MeshImport(Files.write(folder.resolve(name), content), file -> {}, new Cancellation());
    MeshSolid solid = MeshImporter.read(job);
    warnings = job.warnings();
    return solid;
  }

  private MeshSolid wedge(String name, byte[] content) throws IOException {
    MeshSolid solid = read(name, content);
    assertThat(warnings).isEmpty();
    assertThat(solid.volume()).isCloseTo(30, within(1e-5));
    return solid;
  }

  private static byte[] binaryStl(int statedCount) {
    ByteBuffer data = ByteBuffer.allocate(84 + 50 * 8).order(ByteOrder.LITTLE_ENDIAN);
    data.put("solid by a program that should know better".getBytes(StandardCharsets.US_ASCII))
        .position(80)
        .putInt(statedCount);
    for (int[] triangle : TRIANGLES) {
      data.position(data.position() + 12);
      Arrays.stream(triangle)
          .forEach(p -> data.putFloat(POINTS[p][0]).putFloat(POINTS[p][1]).putFloat(POINTS[p][2]));
      data.putShort((short) 0);
    }
    return data.array();
  }

  private static String textStl() {
    StringBuilder text = new StringBuilder("solid Keil für 3D\n");
    for (int[] triangle : TRIANGLES) {
      text.append("facet normal 0 0 0\n outer loop\n");
      Arrays.stream(triangle)
          .forEach(
              p ->
                  text.append(
                      "  vertex %s %s %s\n".formatted(POINTS[p][0], POINTS[p][1], POINTS[p][2])));
      text.append(" endloop\nendfacet\n");
    }
    return text + "endsolid";
  }

  private static String plyHeader(String format) {
    return """
        ply
        format %s 1.0
        comment made for a test
        element vertex 6
        property float x
        property float y
        property float z
        property uchar red
        property uchar green
        property uchar blue
        element face 8
        property list uchar int vertex_indices
        end_header
        """
        .formatted(format);
  }

  private static byte[] binaryPly(ByteOrder order) {
    byte[] header =
        plyHeader(order == ByteOrder.BIG_ENDIAN ? "binary_big_endian" : "binary_little_endian")
            .getBytes(StandardCharsets.US_ASCII);
    ByteBuffer data = ByteBuffer.allocate(header.length + 6 * 15 + 8 * 13).order(order).put(header);
    Arrays.stream(POINTS)
        .forEach(
            p -> data.putFloat(p[0]).putFloat(p[1]).putFloat(p[2]).put(new byte[] {-1, 0, 10}));
    Arrays.stream(TRIANGLES)
        .forEach(t -> data.put((byte) 3).putInt(t[0]).putInt(t[1]).putInt(t[2]));
    return data.array();
  }

  private static String textPly() {
    StringBuilder text = new StringBuilder(plyHeader("ascii"));
    Arrays.stream(POINTS)
        .forEach(p -> text.append("%s %s %s 255 0 10\n".formatted(p[0], p[1], p[2])));
    Arrays.stream(TRIANGLES).forEach(t -> text.append("3 %s %s %s\n".formatted(t[0], t[1], t[2])));
    return text.toString();
  }

  private static byte[] gltfData() {
    ByteBuffer data = ByteBuffer.allocate(72 + 24).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(POINTS).forEach(p -> data.putFloat(p[0]).putFloat(p[1]).putFloat(p[2]));
    Arrays.stream(TRIANGLES).flatMapToInt(Arrays::stream).forEach(p -> data.put((byte) p));
    return data.array();
  }

  private static byte[] gltf(String uri, String nodes) {
    return """
        {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [%s],
         "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1}]}],
         "accessors": [{"bufferView": 0, "componentType": 5126, "count": 6, "type": "VEC3"},
           {"bufferView": 1, "componentType": 5121, "count": 24, "type": "SCALAR"}],
         "bufferViews": [{"buffer": 0, "byteLength": 72}, {"buffer": 0, "byteOffset": 72, "byteLength": 24}],
         "buffers": [{"byteLength": 96, "uri": "%s"}]}
        """
        .formatted(nodes, uri)
        .getBytes(StandardCharsets.UTF_8);
  }

  private static String dataUri() {
    return "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(gltfData());
  }

  @Test
  void stlIsReadWhateverItsHeaderClaims() throws IOException {
    wedge("a.STL", binaryStl(8));
    wedge("a.stl", binaryStl(0));
    assertThatThrownBy(() -> read("a.stl", binaryStl(9)))
        .hasMessageContaining("cut short after 8 of its 9");
    assertThatThrownBy(() -> read("a.stl", binaryStl(2_000_000_000)))
        .hasMessageContaining("more than 10,000,000 triangles");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void textIsReadInAnyEncodingAndWithAnyLineEnd(String charset) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      wedge("a.stl", textStl().replace("\n", end).getBytes(charset));
      wedge("a.ply", textPly().replace("\n", end).getBytes(charset));
    }
  }

  @Test
  void plyKeepsItsColoursInBothByteOrders() throws IOException {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      assertThat(wedge("a.ply", binaryPly(order)).surface().colours()).containsOnly(0xFF000A);
    }
  }

  @Test
  void gltfNodesTurnScaleAndMirrorTheirMeshes() throws IOException {
    Files.write(folder.resolve("the data.bin"), gltfData());
    wedge("a.gltf", gltf("the%20data.bin", "{\"mesh\": 0}"));
    MeshSolid turned =
        read(
            "a.gltf",
            gltf(
                dataUri(),
                "{\"children\": [1], \"rotation\": [0, 0.70710678, 0, 0.70710678]}, {\"mesh\": 0, \"scale\": [-2, 1, 1]}"));
    assertThat(turned.volume()).isCloseTo(60, within(1e-5));
    assertThat(turned.size().minus(new Vec3(5, 3, 8)).length()).isLessThan(1e-5);
  }

  @Test
  void gltfReadsNothingButFilesBesideIt() {
    assertThatThrownBy(() -> read("a.gltf", gltf("https://example.invalid/a.bin", "{\"mesh\": 0}")))
        .hasMessageContaining("is no .bin file beside it");
    assertThatThrownBy(() -> read("a.gltf", gltf(dataUri(), "{\"children\": [0]}")))
        .hasMessageContaining("two parents");
  }

  @Test
  void aDamagedFileIsReadOrRefusedWithAReason() {
    Random random = new Random(4);
    Map<String, byte[]> samples =
        new TreeMap<>(
            Map.of(
                "a.stl",
                binaryStl(8),
                "b.stl",
                textStl().getBytes(StandardCharsets.UTF_8),
                "a.ply",
                binaryPly(ByteOrder.BIG_ENDIAN),
                "b.ply",
                textPly().getBytes(StandardCharsets.UTF_8),
                "a.gltf",
                gltf(dataUri(), "{\"mesh\": 0}")));
    samples.forEach(
        (name, whole) -> {
          for (int round = 0; round < 300; round++) {
            byte[] damaged =
                Arrays.copyOf(
                    whole, round % 5 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(damaged.length)] =
                (byte) (round % 2 == 0 ? random.nextInt(256) : '0' + random.nextInt(10));
            try {
              assertThat(read(name, damaged).volume())
                  .as("%s, round %d", name, round)
                  .isNotNegative();
            } catch (IOException | SourceError refused) {
              assertThat(refused.getMessage()).isNotBlank().doesNotContain("Exception");
            }
          }
        });
  }
}
