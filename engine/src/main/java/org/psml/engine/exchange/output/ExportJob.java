package org.psml.engine.exchange.output;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.psml.engine.exchange.Export;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.model.Model;

/** The writing of one file: what goes into it, its meshes, and how far it has come. */
public final class ExportJob {
  public static final int MOST_REMEMBERED = 4096;

  private static final int REPORT_EVERY = 1024;

  private final Export export;
  private final DoubleConsumer progress;
  private final Map<Solid, Mesh> meshes = new HashMap<>();
  private long done;

  public ExportJob(Export export, DoubleConsumer progress) {
    this.export = export;
    this.progress = progress;
  }

  public Model model() {
    return export.model();
  }

  public boolean includes(boolean isVoid) {
    return !isVoid || export.withVoids();
  }

  public Mesh mesh(Solid solid) {
    export.cancellation().check();
    if (meshes.size() > MOST_REMEMBERED) {
      meshes.clear();
    }
    return meshes.computeIfAbsent(solid, unused -> solid.mesh(model().segments()));
  }

  /** Counts one element as written. */
  public void advance() {
    export.cancellation().check();
    if (++done % REPORT_EVERY == 0) {
      progress.accept((double) done / model().root().node().terminalCount());
    }
  }
}
