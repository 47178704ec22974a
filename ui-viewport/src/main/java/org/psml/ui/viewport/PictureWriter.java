package org.psml.ui.viewport;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.output.StagedFiles;
import org.psml.engine.render.RenderRequest;
import org.psml.engine.render.StillPicture;

/** The view as it was at one moment, to be traced at any size and written as PNG on any thread. */
public final class PictureWriter {
  private final RenderRequest request;

  PictureWriter(RenderRequest request) {
    this.request = request;
  }

  /** Writes the file whole or not at all. Progress runs from 0 to 1. */
  public void write(Path file, Cancellation cancellation, DoubleConsumer progress)
      throws IOException {
    StagedFiles.write(file, out -> StillPicture.writePng(request, out, cancellation, progress));
  }
}
