package org.psml.engine.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.javagl.obj.FloatTuple;
import de.javagl.obj.Mtl;
import de.javagl.obj.MtlReader;
import de.javagl.obj.Obj;
import de.javagl.obj.ObjFace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.project.AppearanceTest;
import org.psml.engine.project.Sandbox;

class ExportTest {
  @TempDir Path folder;

  private Model model(String rules) {
    return Sandbox.modelOfRules(folder, rules);
  }

  private Path export(Model model, boolean voids, String name) throws IOException {
    Path file = folder.resolve(name);
    new Export(model, voids, new Cancellation()).to(List.of(file));
    return file;
  }

  private static Obj read(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return de.javagl.obj.ObjReader.read(stream);
    }
  }

  private static Vec3 vector(FloatTuple tuple) {
    return new Vec3(tuple.getX(), tuple.getY(), tuple.getZ());
  }

  /** The enclosed volume; asserts that each edge has two faces and that normals point their way. */
  private static double volumeOf(Obj obj) {
    double volume = 0;
    Set<List<Integer>> edges = new HashSet<>();
    for (int i = 0; i < obj.getNumFaces(); i++) {
      ObjFace face = obj.getFace(i);
      Vec3 a = vector(obj.getVertex(face.getVertexIndex(0)));
      Vec3 b = vector(obj.getVertex(face.getVertexIndex(1)));
      Vec3 c = vector(obj.getVertex(face.getVertexIndex(2)));
      volume += a.dot(b.cross(c)) / 6;
      for (int corner = 0; corner < 3; corner++) {
        assertThat(
                edges.add(
                    List.of(face.getVertexIndex(corner), face.getVertexIndex((corner + 1) % 3))))
            .isTrue();
        assertThat(
                vector(obj.getNormal(face.getNormalIndex(corner)))
                    .dot(b.minus(a).cross(c.minus(a)).unit()))
            .isGreaterThan(0.9);
        assertThat(face.getTexCoordIndex(corner)).isBetween(0, obj.getNumTexCoords() - 1);
      }
    }
    assertThat(edges).allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0))));
    return volume;
  }

  @Test
  void anObjHoldsClosedOutwardMeshesAndVoidsOnlyOnRequest() throws IOException {
    Model model =
        model(
            "s::R(0.3, 0.4, 0) I(cylinder, {2, 1}) split(r, {1, 1}){room, wall}; room::void(); wall::repeat(theta, {1}){terminal};");
    assertThat(volumeOf(read(export(model, false, "a.obj"))))
        .isCloseTo(3 * Math.PI, withinPercentage(0.3));
    assertThat(volumeOf(read(export(model, true, "a.obj"))))
        .isCloseTo(4 * Math.PI, withinPercentage(0.3));
    assertThat(Files.readAllLines(folder.resolve("a.obj")))
        .filteredOn(line -> line.startsWith("o "))
        .containsExactly("o room.void", "o wall");
  }

  @Test
  void aTinyModelKeepsItsDigits() throws IOException {
    assertThat(
            volumeOf(
                read(
                    export(model("s::R(1, 2, 3) S(1e-7, 2e-7, 3e-7){terminal};"), false, "a.obj"))))
        .isCloseTo(6e-21, withinPercentage(0.001));
  }

  @Test
  void materialsAndTexturesSurviveSpacesNamesakesAndAMove() throws IOException {
    AppearanceTest.image(folder.resolve("old stone.png"));
    AppearanceTest.image(folder.resolve("other/old stone.png"));
    Model model =
        model(
            "s::appearance(material, \"my\\nglass\") appearance(color, {1, 0.5, 0}) appearance(transparency, 0.25) appearance(texture, \"old stone.png\")"
                + " appearance(bumpmap, \"other/old stone.png\") appearance(bumpweight, 2){terminal};");
    export(model, false, "out/my château.obj");
    Path moved = Files.move(folder.resolve("out"), folder.resolve("moved"));
    Obj obj = read(moved.resolve("my château.obj"));
    try (InputStream stream = Files.newInputStream(moved.resolve(obj.getMtlFileNames().get(0)))) {
      Mtl material = MtlReader.read(stream).get(0);
      assertThat(material.getName())
          .isEqualTo(obj.getMaterialGroup(0).getName())
          .startsWith("my_glass");
      assertThat(vector(material.getKd())).isEqualTo(new Vec3(1, 0.5, 0));
      assertThat(material.getD()).isEqualTo(0.75f);
      assertThat(moved.resolve(material.getMapKd()))
          .hasSameBinaryContentAs(folder.resolve("old stone.png"));
    }
    try (Stream<Path> files = Files.walk(moved)) {
      assertThat(files.filter(file -> file.toString().endsWith(".png"))).hasSize(2);
    }
  }

  @Test
  void theCsvIsSortedByCharacterCodeAndTheSameInEveryLocale() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Model model =
          model(
              "s::split(x, {~1, ~1, ~1}){ä, a, Z}; ä::{terminal}; a::void(); Z::S(1e-6, 1, 1){terminal};");
      assertThat(Files.readAllLines(export(model, false, "a.csv")))
          .containsExactly(
              "\uFEFFlabel,kind,count,volume",
              "Z,solid,1,0.0000003333333333333",
              "a,void,1,0.3333333333333",
              "s,group,1,0.3333336666667",
              "ä,solid,1,0.3333333333333");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void ifOneFileFailsNoneIsChanged() throws IOException {
    Path old = Files.writeString(folder.resolve("a.csv"), "old");
    Files.createDirectory(folder.resolve("b.obj"));
    Export export = new Export(model("s::{terminal};"), false, new Cancellation());
    assertThatThrownBy(
            () -> export.to(List.of(old, folder.resolve("new/c.obj"), folder.resolve("b.obj"))))
        .hasMessageContaining("cannot write")
        .hasMessageContaining("b.obj");
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "b.obj");
  }

  @Test
  void aCancelledExportLeavesNothing() {
    Cancellation cancellation = new Cancellation();
    cancellation.cancel();
    Export export = new Export(model("s::{terminal};"), false, cancellation);
    assertThatThrownBy(() -> export.to(List.of(folder.resolve("a.obj"))))
        .isInstanceOf(CancellationException.class);
    assertThat(folder).isEmptyDirectory();
  }
}
