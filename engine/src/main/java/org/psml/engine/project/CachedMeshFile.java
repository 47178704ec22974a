package org.psml.engine.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.input.ImportedMesh;
import org.psml.engine.exchange.MeshImporter;
import org.psml.engine.exchange.input.MeshImport;
import org.psml.engine.geometry.mesh.MeshSolid;

/** A mesh file as it was read, with the versions of all the files that went into it. */
final class CachedMeshFile {
  private final Map<Path, FileStamp> stamps = new LinkedHashMap<>();
  private @Nullable ImportedMesh mesh;

  /** Reads the file unless nothing has changed. Tells of each file that the result depends on. */
  ImportedMesh read(Path file, Cancellation cancellation, Consumer<Path> beforeAccess)
      throws IOException {
    // A changed mesh may no longer use the old files, so they are told of only if it is unchanged.
    // The listener may start to watch a file, so the stamps are compared again after it.
    if (mesh != null && isCurrent()) {
      stamps.keySet().forEach(beforeAccess);
    }
    if (mesh == null || !isCurrent()) {
      mesh = null;
      stamps.clear();
      MeshImport job =
          new MeshImport(
              file,
              beforeAccess.andThen(path -> stamps.computeIfAbsent(path, FileStamp::new)),
              cancellation);
      MeshSolid solid = MeshImporter.read(job);
      mesh = new ImportedMesh(solid, job.warnings());
    }
    return mesh;
  }

  private boolean isCurrent() {
    return stamps.values().stream().allMatch(FileStamp::isCurrent);
  }
}
