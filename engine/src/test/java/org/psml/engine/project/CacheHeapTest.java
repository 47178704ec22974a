package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.model.Element;

/** The cache is bounded on the real heap, whatever the shape of the model. */
class CacheHeapTest {
  private static final long CAPACITY = 4 << 20;

  private static final String SLAB = "a :: I(box, {W, 1, 100}) ";
  private static final Map<String, String> MODELS =
      Map.of(
          "terminals straight from a rule",
          "rules { " + SLAB + "repeat(x, {1}) repeat(z, {0.5}) {terminal}; }",
          "equal leaves",
          "rules { " + SLAB + "repeat(x, {1}) repeat(z, {0.5}) {b}; b :: {terminal}; }",
          "turned leaves that all differ",
          "rules { "
              + SLAB
              + "repeat(x, {1}) repeat(z, {2}) {b};"
              + " b :: R(0, Math.random(), 0) S(Math.random() + W / 99, 1, 1) {terminal}; }",
          "many small subtrees",
          "rules { "
              + SLAB
              + "repeat(x, {4}) {b}; b :: S(1 + split_index + W / 99, 1, 1) repeat(z, {2}) {c};"
              + " c :: S(1, 1 + split_index, 1) split(y, {0.1, 0.2, 0.3}) {d, e, d}; d :: {terminal}; e :: {terminal}; }",
          "a tree that a query changes",
          "rules { "
              + SLAB
              + "repeat(x, {0.1}) {b}; b :: split(z, {1, 1, 1}) {c, d, c};"
              + " c :: {terminal}; d :: {terminal}; } remove(\"d\");",
          "printed lines",
          "for (int i = 0; i < 12000; i++) { print(\"π \" + i * W); }",
          // A mesh is scaled only if it does not fit its box.
          "a mesh at changing sizes",
          "rules { a :: I(box, {W / 50, 9, 9}) split(x, {0.5, ~1}) {b}; b :: S(W / 99, 1, 1) {loadModel(tube.obj)}; }",
          "Booleans",
          "rules { "
              + SLAB
              + "repeat(z, {9}) {b}; b :: split(y, {0.5, 0.5}) {c, d}; c :: {terminal};"
              + " d :: I(sphere, {W / 99}) {terminal}; } terminals(\"c\").geometricBoolean(terminals(\"d\"), \"-\");");

  @TempDir Path folder;

  static Set<String> models() {
    return new TreeSet<>(MODELS.keySet());
  }

  @ParameterizedTest
  @MethodSource("models")
  void draggingASliderKeepsNoMoreThanTheCapacity(String model) throws IOException {
    writeTube(1);
    assertBounded(28, edit -> MODELS.get(model).replace("W", String.valueOf(100 + edit * 0.01)));
  }

  @Test
  void oldVersionsOfAMeshFileAreNotKept() throws IOException {
    assertBounded(
        10,
        edit -> {
          writeTube(1 + edit * 0.01);
          return "rules { a :: I(box, {3, 3, 3}) {loadModel(tube.obj)}; }";
        });
  }

  private interface Edit {
    String mainStatements(int number) throws IOException;
  }

  /** Allows for the cache of subtrees, the version at work, and the cache of Booleans. */
  private void assertBounded(int edits, Edit edit) throws IOException {
    try (Sandbox sandbox = new Sandbox(folder, new Engine(CAPACITY))) {
      long withOneVersion = 0;
      for (int number = 0; number < edits; number++) {
        sandbox.put("M.psm", Sandbox.model(Sandbox.main(edit.mainStatements(number))));
        runAndDraw(sandbox);
        if (number == 0) {
          withOneVersion = liveHeap();
        } else if (number % 9 == 0) {
          assertThat(liveHeap() - withOneVersion)
              .as("bytes gained by edit %d", number)
              .isLessThan(CAPACITY + CAPACITY / 2);
        }
      }
    }
  }

  /** Makes the meshes that a view would make, since solids keep them. */
  private static void runAndDraw(Sandbox sandbox) {
    for (Element element : sandbox.run().model().root().elements()) {
      if (element.solid() instanceof MeshSolid solid) {
        assertThat(solid.mesh(24).pointCount()).isPositive();
      }
    }
  }

  /** The serial collector leaves some garbage in place, except in every fourth full collection. */
  private static long liveHeap() {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      System.gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return least;
  }

  /** A closed ring of 10,000 points. */
  private void writeTube(double radius) throws IOException {
    int rings = 100;
    int sides = 100;
    StringBuilder obj = new StringBuilder();
    for (int i = 0; i < rings * sides; i++) {
      int ring = i / sides;
      double around = 2 * Math.PI * ring / rings;
      double across = 2 * Math.PI * (i % sides) / sides;
      double reach = 3 + radius * Math.cos(across);
      obj.append(
          "v "
              + (float) (reach * Math.cos(around))
              + " "
              + (float) (radius * Math.sin(across))
              + " "
              + (float) (reach * Math.sin(around))
              + "\n");
    }
    for (int i = 0; i < rings * sides; i++) {
      int beside = i - i % sides + (i + 1) % sides;
      obj.append('f');
      for (int corner : new int[] {i, beside, beside + sides, i + sides}) {
        obj.append(' ').append(corner % (rings * sides) + 1);
      }
      obj.append('\n');
    }
    Files.writeString(folder.resolve("tube.obj"), obj);
  }
}
