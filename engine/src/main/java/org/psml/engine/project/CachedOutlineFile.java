package org.psml.engine.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Source;
import org.psml.engine.base.Storage;
import org.psml.engine.base.Wording;
import org.psml.engine.outline.OutlineFile;

/** An outline file as it was last read. */
final class CachedOutlineFile {
  private record Version(FileStamp stamp, int segments, OutlineFile content) {}

  private @Nullable Version last;

  /** Reads the file unless nothing has changed. */
  OutlineFile read(Path file, int segments, Cancellation cancellation) throws IOException {
    if (OutlineFile.ENDINGS.stream().noneMatch(ending -> Storage.hasEnding(file, ending))) {
      throw new IOException(
          "its name ends in none of "
              + Wording.list(OutlineFile.ENDINGS)
              + "; export the plan as GeoJSON, DXF or SVG");
    }
    Version version = last;
    if (version == null || version.segments() != segments || !version.stamp().isCurrent()) {
      FileStamp stamp = new FileStamp(file);
      Source source = new Source(file, text(file));
      OutlineFile content =
          version == null
              ? OutlineFile.read(source, segments, cancellation)
              : version.content().reread(source, segments, cancellation);
      version = new Version(stamp, segments, content);
      last = version;
    }
    return version.content();
  }

  private static String text(Path file) throws IOException {
    try (InputStream stream = Storage.open(file)) {
      String start = new String(stream.readNBytes(18), StandardCharsets.ISO_8859_1);
      if (start.equals("AutoCAD Binary DXF")) {
        throw new IOException("it is a binary DXF file; save it as ASCII DXF");
      }
    }
    return TextFile.read(file).text();
  }
}
