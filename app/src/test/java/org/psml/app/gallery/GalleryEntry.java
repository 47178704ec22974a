package org.psml.app.gallery;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.derive.input.Options;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.model.ShapePath;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.render.RenderRequest;
import org.psml.engine.render.StillPicture;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.scene.SceneIndexer;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.RenderOptions;
import org.psml.engine.render.view.SectionPlane;
import org.psml.engine.render.view.Sun;
import org.psml.engine.render.view.VoidMode;
import org.psml.engine.syntax.Literal;

/** One line of the list of pictures; the list's own heading explains the words. */
record GalleryEntry(String name, Path file, Map<String, String> words) {
  static GalleryEntry parse(String line) {
    List<String> parts = List.of(line.strip().split("\\s+", -1));
    Map<String, String> words = new LinkedHashMap<>();
    for (String word : parts.subList(2, parts.size())) {
      String[] pair = word.split("=", 2);
      words.put(pair[0], pair.length > 1 ? pair[1] : "");
    }
    return new GalleryEntry(parts.get(0), Path.of(parts.get(1)), words);
  }

  BufferedImage draw(Engine engine) {
    VoidMode voids = VoidMode.valueOf(words.getOrDefault("voids", "HIDDEN"));
    Scene scene = new SceneIndexer().index(model(engine), voids, new Cancellation());
    double[] size = numbers("size", "1200,750");
    Camera camera = camera();
    RenderOptions options = options(camera);
    if (!words.containsKey("eye")) {
      camera = scene.fit(camera, size[0] / size[1], options.section());
    }
    RenderRequest request =
        new RenderRequest(scene, camera, options, (int) size[0], (int) size[1], 1);
    return StillPicture.image(request, new Cancellation(), share -> {});
  }

  private Camera camera() {
    double angle = numbers("angle", "28")[0];
    if (words.containsKey("eye")) {
      Vec3 back = point("eye").minus(point("at"));
      double yaw = Math.toDegrees(StrictMath.atan2(back.x(), back.z()));
      double pitch = Math.toDegrees(StrictMath.asin(back.unit().y()));
      return new Camera(point("at"), yaw, pitch, back.length(), angle, false);
    }
    double[] turn = numbers("turn", "28,18");
    return new Camera(Vec3.ZERO, turn[0], turn[1], 1, angle, words.containsKey("parallel"));
  }

  private RenderOptions options(Camera camera) {
    RenderOptions options =
        RenderOptions.DEFAULT
            .withGrid(words.containsKey("grid"))
            .withDark(words.containsKey("dark"));
    if (words.containsKey("sun")) {
      double[] sun = numbers("sun", "");
      options = options.withSun(new Sun(sun[0], sun[1], false));
    }
    if (words.containsKey("section")) {
      SectionPlane plane = new SectionPlane(point("section"), numbers("section", "")[3]);
      options = options.withSection(plane.facing(camera));
    }
    return options;
  }

  private Model model(Engine engine) {
    List<Options.Redirect> groups = new ArrayList<>();
    Map<String, Literal> values = new TreeMap<>();
    words.forEach(
        (key, value) -> {
          if (key.startsWith("group:")) {
            groups.add(new Options.Redirect(null, key.substring("group:".length()), value));
          } else if (key.startsWith("-D")) {
            values.put(key.substring(2), Literal.parse(value));
          }
        });
    Options options = new Options(0, Options.DEFAULT.segments(), values, groups);
    Outcome outcome = engine.run(Request.of(file).with(options), new Cancellation());
    if (!outcome.diagnostics().isEmpty()) {
      Diagnostic first = outcome.diagnostics().get(0);
      throw new IllegalStateException(first.span() + ": " + first.message());
    }
    String path = words.get("select");
    return path == null ? outcome.model() : outcome.model().select(new ShapePath(path));
  }

  private Vec3 point(String key) {
    double[] parts = numbers(key, "");
    return new Vec3(parts[0], parts[1], parts[2]);
  }

  private double[] numbers(String key, String otherwise) {
    return Arrays.stream(words.getOrDefault(key, otherwise).split(","))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
