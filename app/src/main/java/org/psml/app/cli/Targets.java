package org.psml.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.base.Spelling;
import org.psml.engine.base.WrongOption;
import org.psml.engine.exchange.Format;

/** The files that a command is to write, checked before any work is done. */
final class Targets {
  private final Map<Path, Format> formats = new LinkedHashMap<>();

  /** Adds a file in the first of some formats that has its ending. */
  void add(Path file, List<Format> allowed) {
    String extension = Format.of(file).map(Format::extension).orElse("");
    Format format =
        allowed.stream()
            .filter(each -> each.extension().equals(extension))
            .findFirst()
            .orElseThrow(
                () ->
                    new WrongOption(
                        "cannot tell a format from the name " + file,
                        "the endings known here are "
                            + Spelling.list(allowed.stream().map(Format::extension).toList())));
    Format other = formats.put(file.toAbsolutePath().normalize(), format);
    if (other != null && other != format) {
      throw new WrongOption(file + " is named for two different outputs", null);
    }
  }

  Map<Path, Format> formats() {
    return formats;
  }
}
