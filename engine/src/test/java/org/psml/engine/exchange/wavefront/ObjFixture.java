package org.psml.engine.exchange.wavefront;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.MeshImporter;
import org.psml.engine.exchange.input.MeshImport;
import org.psml.engine.geometry.mesh.MeshSolid;

/** Reads OBJ text through real files. */
abstract class ObjFixture {
  @TempDir Path folder;
  List<String> warnings;

  MeshSolid read(String text) {
    MeshImport job = new MeshImport(write("thing.obj", text), file -> {}, new Cancellation());
    MeshSolid solid = unchecked(() -> MeshImporter.read(job));
    warnings = job.warnings();
    return solid;
  }

  Path write(String name, String text) {
    return unchecked(() -> Files.writeString(folder.resolve(name), text));
  }

  void image(String name) {
    Path file = folder.resolve(name);
    unchecked(() -> Files.createDirectories(file.getParent()));
    unchecked(
        () ->
            ImageIO.write(
                new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), "png", file.toFile()));
  }

  private interface FileWork<T> {
    T get() throws IOException;
  }

  private static <T> T unchecked(FileWork<T> work) {
    try {
      return work.get();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
