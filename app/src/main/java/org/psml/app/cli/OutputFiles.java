package org.psml.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Storage;
import org.psml.engine.base.Wording;
import org.psml.engine.exchange.ExportFormat;

/** The files that a command is to write, checked before any work is done. */
final class OutputFiles {
  private static final String PNG = ".png";
  private final Map<Path, ExportFormat> formats = new LinkedHashMap<>();

  private final Set<Path> pictures = new LinkedHashSet<>();

  /** Adds a file as a picture if it has that ending, and else as {@link #add} does. */
  void addPictureOr(Path file, List<ExportFormat> allowed) {
    if (Storage.hasEnding(file, PNG)) {
      pictures.add(file.toAbsolutePath().normalize());
    } else {
      add(file, allowed, Stream.of(PNG));
    }
  }

  /** Adds a file in the first of some formats that has its ending. */
  void add(Path file, List<ExportFormat> allowed) {
    add(file, allowed, Stream.of());
  }

  private void add(Path file, List<ExportFormat> allowed, Stream<String> otherEndings) {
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
                                Stream.concat(
                                        allowed.stream().map(ExportFormat::extension), otherEndings)
                                    .toList())));
    ExportFormat other = formats.put(file.toAbsolutePath().normalize(), format);
    if (other != null && other != format) {
      throw new InvalidOptionException(file + " is named for two different outputs", null);
    }
  }

  Set<Path> pictures() {
    return pictures;
  }

  Map<Path, ExportFormat> formats() {
    return formats;
  }
}
