package org.psml.app.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;

/** A solid less some others, which can be written as a model and as input for the peer. */
record CutScene(String name, List<Piece> pieces) {
  private static final double[] STRAIGHT = {0, 0, 0};
  private static final double[][] AXES = {STRAIGHT, {Math.PI / 2, 0, 0}, {0, 0, Math.PI / 2}};

  /** The type is that of a primitive, or the path of a mesh that fits a box of the size. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Piece(String type, double[] size, double[] turn, double[] at) {}

  private static Piece piece(String type, double[] size, double... at) {
    return new Piece(type, size, STRAIGHT, at);
  }

  private static double[] of(double... numbers) {
    return numbers;
  }

  static CutScene plate(int holes) {
    List<Piece> pieces = new ArrayList<>(List.of(piece("box", of(12, 0.3, 12), 0, 0, 0)));
    for (int n = 0; n < holes; n++) {
      int row = n / 10;
      pieces.add(piece("cylinder", of(0.35, 1), 1.1 * (n % 10) - 5, 0, 1.1 * row - 5));
    }
    return new CutScene("a plate with " + holes + (holes == 1 ? " hole" : " holes"), pieces);
  }

  /** A ball with bites round its equator. Many overlap each other. */
  static CutScene balls(int bites) {
    List<Piece> pieces = new ArrayList<>(List.of(piece("sphere", of(2), 0, 0, 0)));
    for (int n = 0; n < bites; n++) {
      double angle = 0.3 + 2 * Math.PI * n / bites;
      pieces.add(
          piece(
              "sphere",
              of(1.1),
              2 * Math.cos(angle),
              0.4 * Math.sin(5 * angle),
              2 * Math.sin(angle)));
    }
    return new CutScene(
        "a sphere less " + (bites == 1 ? "another" : bites + " crowded ones"), pieces);
  }

  static CutScene bores() {
    List<Piece> pieces = new ArrayList<>(List.of(piece("box", of(6, 6, 6), 0, 0, 0)));
    for (int axis = 0; axis < 3; axis++) {
      for (int n = 0; n < 36; n++) {
        int row = n / 6;
        double[] at = across(axis, n % 6 - 2.5, row - 2.5);
        pieces.add(new Piece("cylinder", of(0.21 + 0.04 * axis, 7), AXES[axis], at));
      }
    }
    return new CutScene("a block with 108 crossing holes", pieces);
  }

  private static double[] across(int axis, double u, double v) {
    return axis == 0 ? of(u, 0, v) : axis == 1 ? of(u, v, 0) : of(0, u, v);
  }

  static CutScene sponge(int depth) {
    double size = Math.pow(3, depth);
    List<Piece> pieces = new ArrayList<>(List.of(piece("box", of(size, size, size), 0, 0, 0)));
    for (int axis = 0; axis < 3; axis++) {
      addShafts(pieces, axis, 0, 0, size / 3, size + 2);
    }
    return new CutScene("a Menger sponge of depth " + depth, pieces);
  }

  private static void addShafts(
      List<Piece> pieces, int axis, double u, double v, double side, double length) {
    double[] size =
        axis == 0
            ? of(side, length, side)
            : axis == 1 ? of(side, side, length) : of(length, side, side);
    pieces.add(piece("box", size, across(axis, u, v)));
    for (int n = 0; n < 9 && side > 1; n++) {
      int row = n / 3;
      if (n != 4) {
        addShafts(pieces, axis, u + side * (n % 3 - 1), v + side * (row - 1), side / 3, length);
      }
    }
  }

  /** A mesh of about so many triangles, less a copy of itself or else a small box. */
  static CutScene scan(Path folder, int triangles, boolean byItself) throws IOException {
    Piece mesh =
        ring(folder.resolve("ring" + triangles + ".obj"), (int) Math.sqrt(triangles / 4.0));
    Piece cutter =
        byItself
            ? new Piece(mesh.type(), mesh.size(), of(0.4, 0, 0.1), of(0.3, 0.1, 0.2))
            : piece("box", of(0.3, 0.3, 0.3), 2.8, 0.01, 0.02);
    return new CutScene(
        String.format(
            Locale.ROOT,
            "a scan of %,d triangles less %s",
            triangles,
            byItself ? "another" : "a small box"),
        List.of(mesh, cutter));
  }

  /** Writes a knobbly ring with so many points round its tube, and twice as many along it. */
  private static Piece ring(Path file, int round) throws IOException {
    int along = 2 * round;
    double[] points = new double[3 * round * along];
    for (int n = 0; n < round * along; n++) {
      int step = n / round;
      double a = 2 * Math.PI * step / along;
      double b = 2 * Math.PI * (n % round) / round;
      double tube = 0.8 + 0.05 * Math.sin(11 * a + 1) * Math.cos(6 * b + a);
      double radius = 2 + tube * Math.cos(b);
      new Vec3(radius * Math.cos(a), tube * Math.sin(b), radius * Math.sin(a)).putIn(points, 3 * n);
    }
    Bounds box = Bounds.around(points);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int n = 0; n < round * along; n++) {
        Vec3 at = Vec3.at(points, 3 * n).minus(box.centre());
        out.write("v " + (float) at.x() + " " + (float) at.y() + " " + (float) at.z() + "\n");
      }
      for (int n = 0; n < round * along; n++) {
        int next = n - n % round + (n + 1) % round;
        int[] quad = {n, next, (next + round) % (round * along), (n + round) % (round * along)};
        out.write("f " + (quad[0] + 1) + " " + (quad[1] + 1) + " " + (quad[2] + 1) + "\n");
        out.write("f " + (quad[0] + 1) + " " + (quad[2] + 1) + " " + (quad[3] + 1) + "\n");
      }
    }
    return piece(file.toString(), of(box.size().x(), box.size().y(), box.size().z()), 0, 0, 0);
  }

  /** The model reads the pieces from a table. Its field {@code shift} moves the first cutter. */
  Path writeModel(Path folder) throws IOException {
    return write(folder, stock() + cuts(pieces.subList(1, pieces.size()), "shift"), "");
  }

  /** The same solid, but the cutter that moves is taken from the finished result of the others. */
  Path writeModelOfOneCut(Path folder) throws IOException {
    return write(
        folder,
        "others();\n" + cuts(pieces.subList(1, 2), "shift"),
        stock() + (pieces.size() > 2 ? cuts(pieces.subList(2, pieces.size()), "0") : ""));
  }

  private static Path write(Path folder, String main, String others) throws IOException {
    return Files.writeString(
        folder.resolve("Cut.psm"),
        """
        public class Cut extends ShapeGrammar {
            double shift = 0;
            public static void main(String[] args) {
        %s}
            void others() {
        %s}
        }
        """
            .formatted(main, others));
  }

  private String stock() {
    Piece first = pieces.get(0);
    return "rules { stock :: I(%s, {%s}) {%s}; }\n"
        .formatted(primitive(first), list(first.size()), successor(first));
  }

  private static String cuts(List<Piece> cutters, String shift) {
    Piece cutter = cutters.get(0);
    return """
        double[][] rows = {%s};
        rows[0][0] += %s;
        for (double[] c : rows) {
            rules { place :: T(c[0], c[1], c[2]) R(c[3], c[4], c[5]) I(%s, {%s}) {tool}; tool :: {%s}; }
        }
        terminals("stock").geometricBoolean(terminals("tool"), "-");
        remove("tool");
        """
        .formatted(
            cutters.stream()
                .map(
                    each ->
                        "{%s, %s, %s}"
                            .formatted(list(each.at()), list(each.turn()), list(each.size())))
                .collect(Collectors.joining(",\n")),
            shift,
            primitive(cutter),
            String.join(", ", List.of("c[6]", "c[7]", "c[8]").subList(0, cutter.size().length)),
            successor(cutter));
  }

  private static String primitive(Piece piece) {
    return piece.type().endsWith(".obj") ? "box" : piece.type();
  }

  private static String successor(Piece piece) {
    return piece.type().endsWith(".obj")
        ? "loadModel(\"" + Path.of(piece.type()).getFileName() + "\")"
        : "terminal";
  }

  Path writeJson(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("cut.json"),
        pieces.stream()
            .map(
                each ->
                    "{\"type\": \"%s\", \"size\": [%s], \"turn\": [%s], \"at\": [%s]}"
                        .formatted(
                            each.type(), list(each.size()), list(each.turn()), list(each.at())))
            .collect(Collectors.joining(",\n", "[", "]")));
  }

  private static String list(double[] numbers) {
    return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(", "));
  }
}
