package org.psml.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;

/** The version that the build wrote. */
final class VersionProvider implements CommandLine.IVersionProvider {
  @Override
  public String[] getVersion() throws IOException {
    try (InputStream stream =
        requireNonNull(VersionProvider.class.getResourceAsStream("version.txt"))) {
      return new String[] {
        "PSML Studio " + new String(stream.readAllBytes(), StandardCharsets.UTF_8).strip()
      };
    }
  }
}
