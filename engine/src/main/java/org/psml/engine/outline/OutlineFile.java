package org.psml.engine.outline;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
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

  /** Of the rings that were found valid, so that the next version need not check them again. */
  private final Set<Digest> valid;

  /** Kept for the same reason, if the file is GeoJSON. */
  private final @Nullable GeoJsonObjects objects;

  /** A property's numbers, with NaN where there is none, and what is to be said of them. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Numbers(double[] values, List<String> warnings) {}

  private final Cache<String, Numbers> numbers =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(64).build();

  private OutlineFile(
      List<double[][]> outlines,
      List<Feature.Label> labels,
      Set<Digest> valid,
      @Nullable GeoJsonObjects objects,
      ReadContext context) {
    this.valid = valid;
    this.objects = objects;
    this.outlines = outlines;
    this.labels = labels;
    this.warnings = context.warnings();
    this.digest =
        new Hasher()
            .add(context.source.text().getBytes(StandardCharsets.UTF_8))
            .add((long) context.segments)
            .digest();
  }

  /**
   * Reads a file by the ending of its name.
   *
   * @param segments the straight pieces to a full turn of a curve
   * @throws SourceError if the file is malformed, too large, or has no usable outline
   */
  public static OutlineFile read(Source source, int segments, Cancellation cancellation) {
    return read(source, segments, null, cancellation);
  }

  /** Reads a later version of this file, and checks only the outlines that are new. */
  public OutlineFile reread(Source source, int segments, Cancellation cancellation) {
    return read(source, segments, this, cancellation);
  }

  private static OutlineFile read(
      Source source, int segments, @Nullable OutlineFile earlier, Cancellation cancellation) {
    Set<Digest> known = earlier == null ? Set.of() : earlier.valid;
    Set<Digest> valid = new HashSet<>();
    ReadContext context = new ReadContext(source, segments, cancellation);
    GeoJsonObjects objects = null;
    OutlineReader reader;
    if (Storage.hasEnding(source.path(), ".dxf")) {
      reader = new DxfReader(context);
    } else if (Storage.hasEnding(source.path(), ".svg")) {
      reader = new SvgReader(context);
    } else {
      objects = GeoJsonObjects.of(context, earlier == null ? null : earlier.objects);
      reader = new GeoJsonReader(context, objects);
    }
    List<Feature> features = new ArrayList<>();
    Envelope bounds = new Envelope();
    for (Feature feature : reader.read()) {
      cancellation.check();
      try {
        valid.add(check(feature, known));
        features.add(feature);
        bounds.expandToInclude(CoordinateArrays.envelope(feature.rings().get(0)));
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
    return new OutlineFile(
        outlines, features.stream().map(Feature::label).toList(), valid, objects, context);
  }

  private static Digest check(Feature feature, Set<Digest> known) {
    Hasher hasher = new Hasher();
    for (Coordinate[] ring : feature.rings()) {
      hasher.add((long) ring.length);
      for (Coordinate point : ring) {
        hasher.add(point.x).add(point.y);
      }
    }
    if (!known.contains(hasher.digest())) {
      var unused = OutlineChecker.check(pairs(feature, UnaryOperator.identity()), "outline");
    }
    return hasher.digest();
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
        for (int i = 0; i < ring.length; i += 2) {
          ring[i] = ring[i] - middle.x + 0.0;
          ring[i + 1] = ring[i + 1] - middle.y + 0.0;
        }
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
    Numbers found =
        numbers.get(
            name,
            unused -> {
              List<String> said = new ArrayList<>();
              return new Numbers(PropertyNumbers.of(labels, name, Double.NaN, said::add), said);
            });
    found.warnings().forEach(warn);
    return Arrays.stream(found.values())
        .map(value -> Double.isNaN(value) ? fallback : value)
        .toArray();
  }
}
