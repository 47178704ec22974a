package org.psml.engine.fit;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.psml.engine.base.AnalysisException;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Wording;
import org.psml.engine.base.Workers;
import org.psml.engine.exchange.csv.CsvWriter;
import org.psml.engine.exchange.scan.Scan;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;
import org.psml.engine.model.Replay;
import org.psml.engine.overlay.ColourRamp;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.scene.SceneIndexer;
import org.psml.engine.render.view.VoidMode;

/** Where a scan departs from a model: for each point, and summed up for each label. */
public final class Residuals {
  /** A point that is further off than so many tolerances belongs to no element. */
  private static final double REACH = 10;

  private static final int RAYS = 400_000;

  /** An element is missing if it has less than this share of the points that its like have. */
  private static final double SPARSE = 0.15;

  /** With fewer points to be expected on it, nothing can be said of an element. */
  private static final double FEWEST_EXPECTED = 4;

  /**
   * One label's figures. Distances are positive outside the model.
   *
   * @param missing how many of its elements are in plain sight, and yet have next to no points
   * @param hidden how many are too little in sight to tell
   */
  public record Row(
      String label,
      long points,
      double median,
      double rms,
      double largest,
      int elements,
      int missing,
      int hidden) {}

  private final Model model;
  private final Deviations deviations;
  private final double tolerance;
  private final BitSet missing = new BitSet();
  private final BitSet hidden = new BitSet();
  private final List<Row> rows;

  /** Throws {@link AnalysisException} if the model has no solids. */
  public Residuals(Model model, Scan scan, boolean fromRooms, Cancellation cancellation) {
    this.model = model;
    Scene scene = new SceneIndexer().index(model, VoidMode.HIDDEN, cancellation);
    if (scene.bounds().isEmpty()) {
      throw new AnalysisException("the model has no solids to fit");
    }
    int all = VisibleSurface.ALL_DIRECTIONS;
    tolerance = Deviations.of(scan.first(2000), scene, fromRooms, all, 0, cancellation).tolerance();
    deviations = Deviations.of(scan, scene, fromRooms, all, tolerance / 2, cancellation);
    findMissing(
        Workers.call(
            () ->
                exposures(
                    new VisibleSurface(scene, Deviations.stationsIn(model, fromRooms)),
                    cancellation)));
    rows = sumUp();
  }

  private int[] exposures(VisibleSurface surface, Cancellation cancellation) {
    int[] hits = new int[model.root().node().terminalCount()];
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < Math.min(RAYS, 20 * deviations.scan().size()); i++) {
      cancellation.check();
      int element = surface.randomlySeen(random);
      if (element >= 0) {
        hits[element]++;
      }
    }
    return hits;
  }

  /** The usual density is that at the median point, which missing elements cannot drag down. */
  private void findMissing(int[] exposures) {
    int[] near =
        IntStream.range(0, deviations.scan().size())
            .filter(i -> Math.abs(deviations.distances()[i]) <= tolerance)
            .map(i -> deviations.elements()[i])
            .toArray();
    int[] counts = new int[exposures.length];
    Arrays.stream(near).forEach(element -> counts[element]++);
    double[] densities =
        Arrays.stream(near).mapToDouble(e -> counts[e] / (exposures[e] + 1.0)).sorted().toArray();
    double usual = densities.length == 0 ? 0 : densities[densities.length / 2];
    for (int element = 0; element < counts.length; element++) {
      double expected = usual * exposures[element];
      if (counts[element] <= SPARSE * expected) {
        (expected < FEWEST_EXPECTED ? hidden : missing).set(element);
      }
    }
  }

  private List<Row> sumUp() {
    List<String> labels = new ArrayList<>();
    Map<String, BitSet> members = new TreeMap<>();
    for (Element element : model.root().elements()) {
      if (!element.isVoid()) {
        members.computeIfAbsent(element.label(), unused -> new BitSet()).set(labels.size());
      }
      labels.add(element.label());
    }
    Map<String, DescriptiveStatistics> sums = new HashMap<>();
    for (int i = 0; i < deviations.scan().size(); i++) {
      if (!isStray(i)) {
        sums.computeIfAbsent(
                labels.get(deviations.elements()[i]), unused -> new DescriptiveStatistics())
            .addValue(deviations.distances()[i]);
      }
    }
    List<Row> result = new ArrayList<>();
    members.forEach(
        (label, own) -> {
          DescriptiveStatistics sum = sums.getOrDefault(label, new DescriptiveStatistics());
          result.add(
              new Row(
                  label,
                  sum.getN(),
                  median(sum.getSortedValues()),
                  sum.getQuadraticMean(),
                  -sum.getMin() > sum.getMax() ? sum.getMin() : sum.getMax(),
                  own.cardinality(),
                  (int) own.stream().filter(missing::get).count(),
                  (int) own.stream().filter(hidden::get).count()));
        });
    return List.copyOf(result);
  }

  private static double median(double[] sorted) {
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  private boolean isStray(int point) {
    return !(Math.abs(deviations.distances()[point]) <= REACH * tolerance);
  }

  public List<Row> rows() {
    return rows;
  }

  /** The distance at which the colours of the points end. */
  public double range() {
    return 3 * tolerance;
  }

  /** The result in a sentence. */
  public String summary() {
    long near = Arrays.stream(deviations.distances()).filter(d -> Math.abs(d) <= tolerance).count();
    return String.format(
        Locale.ROOT,
        "Half of %s lie within %s of the model, and %.0f%% within %s. The scan lacks %s.",
        Wording.count(deviations.scan().total(), "point"),
        Wording.rounded(Math.min(Double.MAX_VALUE, deviations.median()), 2),
        100.0 * near / deviations.scan().size(),
        Wording.rounded(tolerance, 2),
        Wording.count(missing.cardinality(), "element"));
  }

  /**
   * The points in the colour of their distance, on a plain model whose missing parts are tinted.
   */
  public ViewOverlay diagram() {
    return dots(deviations.scan(), i -> Math.abs(deviations.distances()[i]) / range())
        .withModel(
            Replay.painted(
                model, number -> Colour.ofPacked(missing.get(number) ? 0x9CCB9A : 0xD9D6CF)));
  }

  /** A scan's points, each in the colour of a share of the ramp. */
  public static ViewOverlay dots(Scan scan, IntToDoubleFunction shares) {
    Vec3 origin = scan.core().centre();
    float[] offsets = new float[3 * scan.size()];
    int[] colours = new int[scan.size()];
    for (int i = 0; i < colours.length; i++) {
      Vec3 offset = scan.point(i).minus(origin);
      offsets[3 * i] = (float) offset.x();
      offsets[3 * i + 1] = (float) offset.y();
      offsets[3 * i + 2] = (float) offset.z();
      colours[i] = ColourRamp.packed(shares.applyAsDouble(i));
    }
    return ViewOverlay.NONE.withPoints(
        List.of(new ViewOverlay.Points(new ViewOverlay.Vertices(origin, offsets, colours), 2)));
  }

  /** Writes the rows as CSV, and last the points that are near to nothing. */
  public void write(OutputStream out) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.row(
        List.of("label", "points", "median", "rms", "largest", "elements", "missing", "hidden"));
    for (Row row : rows) {
      csv.row(
          List.of(
              row.label(),
              row.points(),
              CsvWriter.rounded(row.median(), 4),
              CsvWriter.rounded(row.rms(), 4),
              CsvWriter.rounded(row.largest(), 4),
              row.elements(),
              row.missing(),
              row.hidden()));
    }
    long strays = IntStream.range(0, deviations.scan().size()).filter(this::isStray).count();
    csv.row(List.of("(stray)", strays, "", "", "", "", "", ""));
    csv.finish();
  }
}
