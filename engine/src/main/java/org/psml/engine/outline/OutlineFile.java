package org.psml.engine.outline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Storage;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.polygon.OutlineChecker;

/** The outlines of a plan, with their properties. It does not change once it is read. */
public final class OutlineFile {
  /** How the name of a file that can be read ends. */
  public static final List<String> ENDINGS =
      List.of(".geojson", ".json", ".geojsonl", ".dxf", ".svg");

  private final List<double[][]> outlines;
  private final List<Feature.Label> labels;
  private final List<String> warnings;
  private final Digest digest;

  private OutlineFile(List<double[][]> outlines, List<Feature.Label> labels, ReadContext context) {
    this.outlines = outlines;
    this.labels = labels;
    this.warnings = context.warnings();
    this.digest = new Hasher().add(context.source.text()).add((long) context.segments).digest();
  }

  /**
   * Reads a file by the ending of its name.
   *
   * @param segments the straight pieces to a full turn of a curve
   * @throws SourceError if the file is malformed, too large, or has no usable outline
   */
  public static OutlineFile read(Source source, int segments, Cancellation cancellation) {
    ReadContext context = new ReadContext(source, segments, cancellation);
    OutlineReader reader = readerFor(source.path(), context);
    List<Feature> features = new ArrayList<>();
    Envelope bounds = new Envelope();
    for (Feature feature : reader.read()) {
      cancellation.check();
      try {
        check(feature);
        features.add(feature);
        Arrays.stream(feature.rings().get(0)).forEach(bounds::expandToInclude);
      } catch (GeometryException invalid) {
        context.leaveOut(feature.label(), String.valueOf(invalid.getMessage()));
      }
    }
    if (features.isEmpty()) {
      throw new SourceError(
          context.at(0),
          "the file has no closed outline that can be used",
          context.warnings().stream().findFirst().orElse(reader.hintIfEmpty()));
    }
    UnaryOperator<Coordinate> toMetres = reader.toMetres(bounds);
    List<double[][]> outlines = features.stream().map(each -> pairs(each, toMetres)).toList();
    centre(outlines);
    return new OutlineFile(outlines, features.stream().map(Feature::label).toList(), context);
  }

  private static void check(Feature feature) {
    var unused = OutlineChecker.check(pairs(feature, UnaryOperator.identity()), "outline");
  }

  private static OutlineReader readerFor(Path file, ReadContext context) {
    if (Storage.hasEnding(file, ".dxf")) {
      return new DxfReader(context);
    }
    return Storage.hasEnding(file, ".svg") ? new SvgReader(context) : new GeoJsonReader(context);
  }

  private static double[][] pairs(Feature feature, UnaryOperator<Coordinate> mapping) {
    double[][] rings = new double[feature.rings().size()][];
    for (int r = 0; r < rings.length; r++) {
      Coordinate[] ring = feature.rings().get(r);
      rings[r] = new double[2 * Math.max(0, ring.length - 1)];
      for (int i = 0; i < ring.length - 1; i++) {
        Coordinate point = mapping.apply(ring[i]);
        rings[r][2 * i] = point.x;
        rings[r][2 * i + 1] = point.y;
      }
    }
    return rings;
  }

  /** A projection does not keep the middle of the bounds where it was. */
  private static void centre(List<double[][]> outlines) {
    Envelope bounds = new Envelope();
    for (double[][] outline : outlines) {
      for (int i = 0; i < outline[0].length; i += 2) {
        bounds.expandToInclude(outline[0][i], outline[0][i + 1]);
      }
    }
    Coordinate middle = bounds.centre();
    for (double[][] outline : outlines) {
      for (double[] ring : outline) {
        Arrays.setAll(ring, i -> ring[i] - middle.getOrdinate(i % 2) + 0.0);
      }
    }
  }

  /** Each outline's rings of x, z pairs, the outer one first. The caller must not change them. */
  public List<double[][]> outlines() {
    return outlines;
  }

  /** What was left out or had to be assumed, each with its place in the file. */
  public List<String> warnings() {
    return warnings;
  }

  /** Differs if anything that can be read from the file may differ. */
  public Digest digest() {
    return digest;
  }

  /** Each outline's number of some name, or the fallback where it has none. */
  public double[] values(String name, double fallback, Consumer<String> warn) {
    return PropertyNumbers.of(labels, name, fallback, warn);
  }
}
