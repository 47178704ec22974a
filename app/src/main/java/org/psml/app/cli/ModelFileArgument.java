package org.psml.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.project.Request;
import picocli.CommandLine.Parameters;

/** The argument that names the model. */
final class ModelFileArgument {
  @Parameters(index = "0", paramLabel = "FILE", description = "The model: a .psm or .psml file.")
  private Path file = Path.of("");

  Request request() {
    if (Files.isDirectory(file)) {
      throw new InvalidOptionException(
          file + " is a folder", "name the .psm file whose main should run");
    }
    if (!Files.exists(file)) {
      throw new InvalidOptionException("there is no file " + file, null);
    }
    return Request.of(file);
  }
}
