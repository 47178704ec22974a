package org.psml.engine.exchange.output;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.psml.engine.base.Cancellation;
import org.psml.engine.drawing.LineDrawing;
import org.psml.engine.drawing.Sheet;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.model.Model;
import org.psml.engine.quantity.Quantities;
import org.psml.engine.quantity.QuantitySurveyor;

/** The writing of one file: what goes into it, its meshes, and how far it has come. */
public final class ExportJob {
  public static final int MOST_REMEMBERED = 4096;

  private static final int REPORT_EVERY = 1024;

  private final Model model;
  private final ExportSettings settings;
  private final boolean withVoids;
  private final Cancellation cancellation;
  private final DoubleConsumer progress;
  private final Consumer<String> warnings;
  private final Map<Solid, Mesh> meshes = new HashMap<>();
  private long done;

  public ExportJob(
      Model model,
      ExportSettings settings,
      boolean withVoids,
      Cancellation cancellation,
      DoubleConsumer progress,
      Consumer<String> warnings) {
    this.warnings = warnings;
    this.model = model;
    this.settings = settings;
    this.withVoids = withVoids;
    this.cancellation = cancellation;
    this.progress = progress;
  }

  public Model model() {
    return model;
  }

  public ExportSettings settings() {
    return settings;
  }

  public LineDrawing drawing() {
    return LineDrawing.of(model, settings.drawing(), cancellation, progress);
  }

  public Sheet sheet() {
    return new Sheet(drawing(), settings.unit(), settings.title());
  }

  public Quantities quantities() {
    return new QuantitySurveyor().survey(model, settings.unit(), cancellation);
  }

  public boolean includes(boolean isVoid) {
    return !isVoid || withVoids;
  }

  /** Tells the user of something that the format cannot hold. */
  public void warn(String warning) {
    warnings.accept(warning);
  }

  public void checkCancelled() {
    cancellation.check();
  }

  public Mesh mesh(Solid solid) {
    cancellation.check();
    if (meshes.size() > MOST_REMEMBERED) {
      meshes.clear();
    }
    return meshes.computeIfAbsent(solid, unused -> solid.mesh(model().segments(), cancellation));
  }

  /** Counts one element as written. */
  public void advance() {
    cancellation.check();
    if (++done % REPORT_EVERY == 0) {
      progress.accept((double) done / model().root().node().terminalCount());
    }
  }
}
