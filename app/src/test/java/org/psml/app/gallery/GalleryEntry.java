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
import org.psml.engine.syntax.Literal;
import org.psml.ui.viewport.ViewOptions;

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

  BufferedImage take(Engine engine, GalleryCamera camera) throws InterruptedException {
    Model model = model(engine);
    camera.show(
        model,
        view -> {
          view.grid.set(words.containsKey("grid"));
          view.voids.set(ViewOptions.Voids.valueOf(words.getOrDefault("voids", "HIDDEN")));
        });
    double[] size = numbers("size", "1200,750");
    double angle = numbers("angle", "28")[0];
    if (words.containsKey("eye")) {
      return camera.take(point("eye"), point("at"), angle, (int) size[0], (int) size[1]);
    }
    double[] turn = numbers("turn", "28,18");
    Framing framing = Framing.of(model, turn[0], turn[1], angle, size[0] / size[1]);
    return camera.take(framing.eye(), framing.target(), angle, (int) size[0], (int) size[1]);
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
