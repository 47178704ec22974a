package org.psml.ui.inspector.search;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.scan.Scan;
import org.psml.engine.exchange.scan.ScanReader;
import org.psml.engine.fit.Placement;
import org.psml.engine.model.Model;

/**
 * A scan's file, and how it is to be placed.
 *
 * @param aligns whether its place and heading are to be found
 * @param fromRooms whether it was also taken from within the voids
 */
record ScanSource(Path file, boolean zUp, boolean aligns, boolean fromRooms) {
  /** Keeps the last scan that was read, for as long as its file stays the same. For one thread. */
  static final class Loader {
    private List<Object> stamp = List.of();
    private @Nullable Scan last;

    /** The scan, turned and roughly placed on a model. */
    Scan load(ScanSource source, Model model, Cancellation cancellation) throws IOException {
      File file = source.file().toFile();
      List<Object> now = List.of(file, file.lastModified(), file.length());
      if (last == null || !now.equals(stamp)) {
        last = ScanReader.read(source.file(), cancellation);
        stamp = now;
      }
      Scan upright = source.zUp() ? last.placed(Placement.Z_UP) : last;
      return source.aligns()
          ? upright.placed(Placement.rough(upright, model, cancellation))
          : upright;
    }
  }
}
