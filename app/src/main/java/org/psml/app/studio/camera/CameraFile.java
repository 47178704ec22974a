package org.psml.app.studio.camera;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.project.TextFile;
import org.psml.engine.render.view.Camera;

/** The file of a project's named cameras, with one on each line. */
record CameraFile(Path path) {
  static final String NAME = "named-cameras.txt";

  private static final String HEADING =
      "# name = target x y z, yaw, pitch, distance, field of view, perspective or orthographic";
  private static final String PERSPECTIVE = "perspective";
  private static final String ORTHOGRAPHIC = "orthographic";

  /** The cameras in the order of the file, and a message for each line that is not one. */
  record Content(Map<String, Camera> cameras, List<String> faults) {}

  /** Why a camera cannot have a name. */
  static Optional<String> objection(String name) {
    return name.matches("[^#\\p{Cntrl}]\\P{Cntrl}*")
        ? Optional.empty()
        : Optional.of("Type a name that does not start with #");
  }

  Content read() throws IOException {
    Map<String, Camera> cameras = new LinkedHashMap<>();
    List<String> faults = new ArrayList<>();
    List<String> lines = stored().text().lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Optional<Camera> camera = cameraOn(line);
      if (camera.isPresent()) {
        cameras.put(nameOn(line), camera.get());
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        faults.add(NAME + ":" + (i + 1) + " is not a camera");
      }
    }
    return new Content(cameras, faults);
  }

  /** Saves a camera in place of the one of that name, or else at the end. */
  void put(String name, Camera camera) throws IOException {
    TextFile file = stored();
    List<String> lines = new ArrayList<>(file.text().lines().toList());
    String written = lineOf(name, camera);
    lines.replaceAll(line -> nameOn(line).equals(name) ? written : line);
    if (!lines.contains(written)) {
      lines.add(written);
    }
    write(file, lines);
  }

  void remove(String name) throws IOException {
    TextFile file = stored();
    write(file, file.text().lines().filter(line -> !nameOn(line).equals(name)).toList());
  }

  private TextFile stored() throws IOException {
    return Files.exists(path) ? TextFile.read(path) : TextFile.of(HEADING + "\n");
  }

  private void write(TextFile file, List<String> lines) throws IOException {
    file.withText(String.join("\n", lines) + "\n").write(path);
  }

  private static String lineOf(String name, Camera camera) {
    Vec3 target = camera.target();
    return DoubleStream.of(
            target.x(),
            target.y(),
            target.z(),
            camera.yaw(),
            camera.pitch(),
            camera.distance(),
            camera.angle())
        .mapToObj(number -> BigDecimal.valueOf(number).stripTrailingZeros().toPlainString())
        .collect(
            Collectors.joining(
                " ", name + " = ", " " + (camera.orthographic() ? ORTHOGRAPHIC : PERSPECTIVE)));
  }

  /** The last equals sign ends the name, which may hold others. */
  private static String nameOn(String line) {
    return line.substring(0, Math.max(0, line.lastIndexOf('='))).strip();
  }

  private static Optional<Camera> cameraOn(String line) {
    String[] words = line.substring(line.lastIndexOf('=') + 1).strip().split("[\\s,]+", -1);
    if (objection(nameOn(line)).isPresent()
        || words.length != 8
        || !List.of(PERSPECTIVE, ORTHOGRAPHIC).contains(words[7])) {
      return Optional.empty();
    }
    try {
      double[] n = Arrays.stream(words, 0, 7).mapToDouble(Double::parseDouble).toArray();
      return Optional.of(
              new Camera(
                  new Vec3(n[0], n[1], n[2]),
                  n[3],
                  n[4],
                  n[5],
                  n[6],
                  words[7].equals(ORTHOGRAPHIC)))
          .filter(camera -> Arrays.stream(n).allMatch(Double::isFinite))
          .filter(camera -> camera.distance() > 0 && camera.angle() > 0 && camera.angle() < 180);
    } catch (NumberFormatException notANumber) {
      return Optional.empty();
    }
  }
}
