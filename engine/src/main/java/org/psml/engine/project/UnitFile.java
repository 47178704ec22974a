package org.psml.engine.project;

import java.io.IOException;
import java.nio.file.Path;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Storage;
import org.psml.engine.quantity.LengthUnit;

/** The unit that is saved beside a model. */
public final class UnitFile {
  private UnitFile() {}

  /** Metres if there is no such file. */
  public static LengthUnit read(Path main) throws IOException {
    Path file = main.resolveSibling(LengthUnit.FILE);
    try {
      return Storage.exists(file)
          ? LengthUnit.named(
              TextFile.read(file)
                  .text()
                  .lines()
                  .filter(line -> !line.isBlank())
                  .findFirst()
                  .orElse("m")
                  .replaceFirst("(?<=.{20}).*", "…"))
          : LengthUnit.M;
    } catch (IOException | InvalidOptionException fault) {
      throw new IOException(LengthUnit.FILE + " cannot be read: " + fault.getMessage(), fault);
    }
  }

  public static void write(Path main, LengthUnit unit) throws IOException {
    TextFile.of(unit.word() + "\n").write(main.resolveSibling(LengthUnit.FILE));
  }
}
