package org.psml.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;
import org.psml.engine.exchange.ExportFormat;

/** The files that a command is to write, checked before any work is done. */
final class OutputFiles {
  private final Map<Path, ExportFormat> formats = new LinkedHashMap<>();

  /** Adds a file in the first of some formats that has its ending. */
  void add(Path file, List<ExportFormat> allowed) {
    String extension = ExportFormat.of(file).map(ExportFormat::extension).orElse("");
    ExportFormat format =
        allowed.stream()
            .filter(each -> each.extension().equals(extension))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidOptionException(
                        "cannot tell a format from the name " + file,
                        "the endings known here are "
                            + Wording.list(
                                allowed.stream().map(ExportFormat::extension).toList())));
    ExportFormat other = formats.put(file.toAbsolutePath().normalize(), format);
    if (other != null && other != format) {
      throw new InvalidOptionException(file + " is named for two different outputs", null);
    }
  }

  Map<Path, ExportFormat> formats() {
    return formats;
  }
}
