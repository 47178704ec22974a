package org.psml.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.psml.engine.project.UnitFile;
import org.psml.engine.quantity.LengthUnit;
import picocli.CommandLine.Option;

/** The option {@code --units}. */
final class UnitOption {
  @Option(
      names = "--units",
      paramLabel = "m|cm|mm|in|ft",
      description = "What one unit of the model is (default: as saved with the project, or m).")
  private @Nullable String word;

  LengthUnit of(Path main) throws IOException {
    return word == null ? UnitFile.read(main) : LengthUnit.named(word);
  }
}
