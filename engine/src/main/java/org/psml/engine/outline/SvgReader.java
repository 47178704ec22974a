package org.psml.engine.outline;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.psml.engine.base.SourceError;

/** Reads the visible shapes of an SVG file. Each shape is apart; holes are within one path. */
final class SvgReader implements OutlineReader {
  private static final Set<String> CONTAINERS = Set.of("svg", "g", "a", "switch");
  private static final Set<String> WHITE = Set.of("white", "#fff", "#ffffff", "rgb(255,255,255)");

  /** Attributes that place a shape, and so are no values of the building that it stands for. */
  private static final Set<String> GEOMETRY =
      Set.of("x", "y", "width", "height", "r", "rx", "ry", "cx", "cy", "d", "points", "style");

  private final ReadContext context;
  private final Drawing drawing;
  private final SvgElement root;
  private final double[] viewBox;
  private final SvgGeometry geometry;
  private final Map<String, SvgElement> byId = new HashMap<>();
  private final double metresPerUnit;
  private int shapes;

  SvgReader(ReadContext context) {
    this.context = context;
    drawing = new Drawing(context);
    root = SvgElement.parse(context);
    if (!root.tag().equals("svg")) {
      throw new SourceError(root.span(), "an SVG file starts with <svg>, not <" + root.tag() + ">");
    }
    try {
      viewBox = viewBox(root);
      metresPerUnit = metresPerUnit();
    } catch (IllegalArgumentException malformed) {
      throw new SourceError(
          root.span(), "the page's size cannot be read: " + malformed.getMessage());
    }
    geometry = new SvgGeometry(context, viewBox[2], viewBox[3]);
  }

  /** Left, top, width and height; without a {@code viewBox}, the element's own size. */
  private static double[] viewBox(SvgElement element) {
    double[] box = SvgNumbers.list(element.get("viewBox", ""));
    return box.length == 4 && box[2] > 0 && box[3] > 0
        ? box
        : new double[] {0, 0, size(element, "width", 0), size(element, "height", 0)};
  }

  private static double size(SvgElement element, String name, double whole) {
    return SvgNumbers.length(element.get(name, "100%").replace("auto", "100%"), whole);
  }

  /** A page with a real size is read at that size. Otherwise its units are taken as metres. */
  private double metresPerUnit() {
    double pixels = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 2; axis++) {
      String name = axis == 0 ? "width" : "height";
      if (SvgNumbers.isPhysical(root.get(name, "")) && size(root, name, 0) > 0) {
        pixels = Math.min(pixels, size(root, name, 0) / viewBox[2 + axis]);
      }
    }
    return Double.isFinite(pixels) ? pixels * SvgNumbers.METRES_PER_PIXEL : 1;
  }

  @Override
  public List<Feature> read() {
    index(root);
    draw(root, new AffineTransform(), Map.of(), 0);
    List<Feature> features = drawing.features();
    return features.size() > 1 && isBackground(features.get(0))
        ? features.subList(1, features.size())
        : features;
  }

  /** Map and plotting programs first paint the whole page white. */
  private boolean isBackground(Feature feature) {
    Envelope bounds = CoordinateArrays.envelope(feature.rings().get(0));
    return WHITE.contains(
            feature.label().values().getOrDefault("fill", "").toLowerCase(Locale.ROOT))
        && feature.label().values().getOrDefault("stroke", "none").equals("none")
        && bounds.getWidth() > 0.99 * viewBox[2]
        && bounds.getHeight() > 0.99 * viewBox[3];
  }

  private void index(SvgElement element) {
    byId.putIfAbsent("#" + element.get("id", " "), element);
    element.children().forEach(this::index);
  }

  private void draw(
      SvgElement element, AffineTransform outer, Map<String, String> inherited, int depth) {
    context.charge(1 + (inherited.size() + element.attributes().size()) / 20, element.span());
    if (depth > 2 * ReadContext.MAX_DEPTH) {
      throw new SourceError(
          element.span(), "this element is a clone of itself, or is nested too deeply");
    }
    if (element.get("display", "").equals("none")) {
      return;
    }
    Map<String, String> values = new LinkedHashMap<>(inherited);
    element.attributes().entrySet().stream()
        .filter(entry -> !GEOMETRY.contains(entry.getKey()) && !entry.getValue().equals("inherit"))
        .forEach(entry -> values.put(entry.getKey().replaceFirst("^data-", ""), entry.getValue()));
    String title = element.get("inkscape:label", element.get("id", ""));
    String name = "the <" + element.tag() + ">" + (title.isEmpty() ? "" : " '" + title + "'");
    Feature.Label label = new Feature.Label(name, element.span(), values);
    try {
      AffineTransform transform = new AffineTransform(outer);
      transform.concatenate(SvgNumbers.transform(element.get("transform", "")));
      if (element.tag().equals("use")) {
        drawClone(element, transform, label, depth);
      } else if (CONTAINERS.contains(element.tag())) {
        if (element.tag().equals("svg") && depth > 0) {
          fit(element, element, transform);
        }
        element.children().forEach(child -> draw(child, transform, values, depth + 1));
      } else if (!values.getOrDefault("visibility", "").matches("hidden|collapse")) {
        drawShape(element, transform, label);
      }
    } catch (IllegalArgumentException malformed) {
      context.leaveOut(label, String.valueOf(malformed.getMessage()));
    }
  }

  private void drawClone(
      SvgElement use, AffineTransform transform, Feature.Label label, int depth) {
    SvgElement original = byId.get(use.get("href", use.get("xlink:href", "")));
    if (original == null) {
      context.leaveOut(label, "what it refers to is not in this file");
    } else if (original.tag().equals("symbol")) {
      fit(original, use, transform);
      original.children().forEach(child -> draw(child, transform, label.values(), depth + 1));
    } else {
      Coordinate at = geometry.point(use, "x", "y");
      transform.translate(at.x, at.y);
      draw(original, transform, label.values(), depth + 1);
    }
  }

  /** Fits the {@code viewBox} of some content into the middle of another element's rectangle. */
  private void fit(SvgElement content, SvgElement frame, AffineTransform transform) {
    Coordinate at = geometry.point(frame, "x", "y");
    transform.translate(at.x, at.y);
    if (content.attributes().containsKey("viewBox")) {
      double[] box = viewBox(content);
      double width = size(frame, "width", viewBox[2]);
      double height = size(frame, "height", viewBox[3]);
      boolean stretch = content.get("preserveAspectRatio", "").equals("none");
      double scale = Math.min(width / box[2], height / box[3]);
      transform.translate(width / 2, height / 2);
      transform.scale(stretch ? width / box[2] : scale, stretch ? height / box[3] : scale);
      transform.translate(-box[0] - box[2] / 2, -box[1] - box[3] / 2);
    }
  }

  private void drawShape(SvgElement shape, AffineTransform transform, Feature.Label label) {
    Map<String, String> values = label.values();
    boolean stroked = !values.getOrDefault("stroke", "none").equals("none");
    boolean filled = !values.getOrDefault("fill", stroked ? "none" : "black").equals("none");
    String group = String.valueOf(shapes++);
    for (List<Coordinate> line : geometry.lines(shape)) {
      // A fill closes what it fills.
      List<Coordinate> points =
          filled && line.size() > 2 ? Stroke.closed(new ArrayList<>(line)) : line;
      Stroke.Kind kind = filled && !stroked ? Stroke.Kind.FILL : Stroke.Kind.LINE;
      drawing.add(new Stroke(points, kind, group, label), transform);
    }
  }

  @Override
  public UnaryOperator<Coordinate> toMetres(Envelope bounds) {
    return OutlineReader.scaled(bounds, metresPerUnit, metresPerUnit);
  }

  @Override
  public String hintIfEmpty() {
    return "draw closed paths or shapes on a visible layer; text and images are not read";
  }
}
