package org.psml.engine.project;

import java.nio.file.Path;
import java.util.Map;
import org.psml.engine.derive.input.Options;

/**
 * One version of a project, to be derived.
 *
 * @param main the file whose {@code main} runs; absolute and normalized, like all paths here
 * @param buffers texts that stand in for files, whether or not those exist on disk
 */
public record Request(Path main, Map<Path, String> buffers, Options options) {
  /** A file as it is on disk, with the default options. */
  public static Request of(Path main) {
    return new Request(main.toAbsolutePath().normalize(), Map.of(), Options.DEFAULT);
  }

  public Request with(Options newOptions) {
    return new Request(main, buffers, newOptions);
  }
}
