package org.psml.app.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;
import org.psml.engine.drawing.DrawingView;
import org.psml.engine.exchange.output.StagedFiles;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.model.Statistics;
import org.psml.engine.overlay.OverlayPainter;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.render.RenderRequest;
import org.psml.engine.render.StillPicture;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.scene.SceneIndexer;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.NamedView;
import org.psml.engine.render.view.RenderOptions;
import org.psml.engine.render.view.SectionPlane;
import org.psml.engine.render.view.Sun;
import org.psml.engine.render.view.VoidMode;
import picocli.CommandLine.Option;

/** The options that say how a model is pictured. */
final class PictureOptions {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})");
  private static final Pattern SECTION =
      Pattern.compile("([xyzXYZ])\\s*=\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)");
  private static final Pattern SCALE =
      Pattern.compile("(\\d{1,9})\\s*:\\s*(\\d{1,9}(?:\\.\\d{1,9})?)");
  private static final Pattern SUN =
      Pattern.compile("(-?\\d{1,3}(?:\\.\\d+)?)\\s*,\\s*(\\d{1,2}(?:\\.\\d+)?)");

  /** The size that lines are drawn for. In a larger picture they get wider. */
  private static final double USUAL_PIXELS = 1600 * 1000;

  @Option(
      names = "--view",
      paramLabel = "NAME",
      description = "Of a picture or drawing: front, back, left, right, top, or corner (default).")
  private String view = NamedView.CORNER.word();

  @Option(
      names = "--section",
      paramLabel = "AXIS=VALUE",
      description =
          "In a picture or drawing, take away what lies between this plane and the viewer.")
  private @Nullable String section;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "Pixels of a picture (default: 1600x1000).")
  private String size = "1600x1000";

  @Option(
      names = "--sun",
      paramLabel = "AZIMUTH,ELEVATION",
      description =
          "In degrees; azimuth 0 is +z and 90 is +x (default: over the viewer's left shoulder).")
  private @Nullable String sun;

  @Option(
      names = "--scale",
      paramLabel = "1:N",
      description = "Of an SVG or PDF (default: the largest usual one that fits on A3).")
  private @Nullable String scale;

  /** Refuses wrong values before any work is done. */
  void check() {
    var unusedView = drawingView();
    var unusedSize = pixels();
  }

  /** The picture of a model as a PNG file. Voids, if wanted, show through ghosted walls. */
  StagedFiles.Content png(
      Model model,
      ViewOverlay overlay,
      boolean voids,
      Cancellation cancellation,
      ConsoleReporter report) {
    return out ->
        writePng(model, overlay, voids, out, cancellation, new ProgressPrinter(report, "drawing"));
  }

  private void writePng(
      Model model,
      ViewOverlay overlay,
      boolean voids,
      OutputStream out,
      Cancellation cancellation,
      DoubleConsumer progress)
      throws IOException {
    int[] pixels = pixels();
    RenderOptions options = options();
    boolean ghosted = voids && model.statistics().total(Statistics.Kind.VOID).count() > 0;
    Scene scene =
        new SceneIndexer()
            .index(model, ghosted ? VoidMode.GHOSTED_WALLS : VoidMode.HIDDEN, cancellation);
    Camera camera = scene.fit(view().camera(), (double) pixels[0] / pixels[1], options.section());
    double ratio = Math.max(1, Math.sqrt(pixels[0] * (pixels[1] / USUAL_PIXELS)));
    RenderRequest request = new RenderRequest(scene, camera, options, pixels[0], pixels[1], ratio);
    StillPicture.writePng(
        OverlayPainter.still(overlay, request, cancellation, progress), pixels[0], out);
  }

  DrawingView drawingView() {
    Matcher parts = scale == null ? null : match(SCALE, scale, "--scale takes 1:N", "1:100");
    double ratio =
        parts == null ? 0 : Double.parseDouble(parts.group(2)) / Double.parseDouble(parts.group(1));
    if (parts != null && !(ratio > 0 && Double.isFinite(ratio))) {
      throw new InvalidOptionException("neither side of a scale can be 0", null);
    }
    return new DrawingView(view(), options().section(), ratio);
  }

  private NamedView view() {
    for (NamedView known : NamedView.values()) {
      if (known.word().equals(view.toLowerCase(Locale.ROOT))) {
        return known;
      }
    }
    List<String> words = Arrays.stream(NamedView.values()).map(NamedView::word).toList();
    throw new InvalidOptionException(
        "there is no view '" + view + "'", "the views are " + Wording.list(words));
  }

  private RenderOptions options() {
    Camera camera = view().camera();
    RenderOptions options = RenderOptions.DEFAULT;
    if (section != null) {
      Matcher parts = match(SECTION, section, "--section takes AXIS=VALUE", "y=1.2");
      int axis = Character.toLowerCase(parts.group(1).charAt(0)) - 'x';
      Vec3 normal = new Vec3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
      options =
          options.withSection(
              new SectionPlane(normal, Double.parseDouble(parts.group(2))).facing(camera));
    }
    if (sun != null) {
      Matcher parts = match(SUN, sun, "--sun takes AZIMUTH,ELEVATION", "-30,40");
      double elevation = Double.parseDouble(parts.group(2));
      if (elevation > 90) {
        throw new InvalidOptionException("the sun's elevation must be from 0 to 90 degrees", null);
      }
      options = options.withSun(new Sun(Double.parseDouble(parts.group(1)), elevation, false));
    }
    return options;
  }

  /** The width and the height. */
  private int[] pixels() {
    Matcher parts = match(SIZE, size, "--size takes WxH", "1600x1000");
    int width = Integer.parseInt(parts.group(1));
    int height = Integer.parseInt(parts.group(2));
    if (Math.min(width, height) < 1
        || Math.max(width, height) > StillPicture.MAX_SIDE
        || width * height > StillPicture.MAX_PIXELS) {
      throw new InvalidOptionException(
          "a picture cannot be " + width + " by " + height + " pixels",
          "a side may have from 1 to "
              + Wording.count(StillPicture.MAX_SIDE, "pixel")
              + ", and the whole "
              + Wording.count(StillPicture.MAX_PIXELS, "pixel"));
    }
    return new int[] {width, height};
  }

  private static Matcher match(Pattern form, String text, String rule, String example) {
    Matcher parts = form.matcher(text.strip());
    if (!parts.matches()) {
      throw new InvalidOptionException(rule + ", not '" + text + "'", "for example " + example);
    }
    return parts;
  }
}
