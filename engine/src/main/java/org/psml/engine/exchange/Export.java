package org.psml.engine.exchange;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Storage;
import org.psml.engine.model.Model;

/**
 * Writes a model to files.
 *
 * @param withVoids whether meshes include the voids
 */
public record Export(Model model, boolean withVoids, Cancellation cancellation) {

  /**
   * Writes each target in the {@link Format} of its name. If one fails, no file is changed.
   *
   * @return every file written, material files and textures included
   * @throws IOException with a message for the user
   */
  public List<Path> to(List<Path> targets) throws IOException {
    try (Staging staging = new Staging()) {
      for (Path target : targets) {
        try {
          write(target, staging);
        } catch (IOException fault) {
          throw new IOException("cannot write " + target + ": " + Storage.reason(fault), fault);
        }
      }
      return staging.commit();
    }
  }

  private void write(Path target, Staging staging) throws IOException {
    Format format =
        Format.of(target).orElseThrow(() -> new IOException("its ending names no format"));
    try (Writer out = staging.openText(target)) {
      switch (format) {
        case CSV -> StatisticsCsv.write(model.statistics(), out);
        case OBJ -> {
          try (MtlWriter materials = new MtlWriter(target, staging)) {
            new ObjWriter(this, out, materials).write();
          }
        }
      }
    }
  }
}
