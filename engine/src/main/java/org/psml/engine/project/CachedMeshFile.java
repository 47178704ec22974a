package org.psml.engine.project;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Source;
import org.psml.engine.base.Storage;
import org.psml.engine.derive.input.Assets;
import org.psml.engine.derive.input.ImportedMesh;
import org.psml.engine.exchange.image.ImageFiles;
import org.psml.engine.exchange.wavefront.ObjReader;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.model.Appearance;

/** An OBJ file as it was read, with the versions of all the files that went into it. */
final class CachedMeshFile {
  private final Map<Path, FileStamp> stamps = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable ImportedMesh mesh;
  private Consumer<Path> beforeAccess = file -> {};

  /** Reads the file unless nothing has changed. Tells of each file before it looks at it. */
  ImportedMesh read(Path file, Cancellation cancellation, Consumer<Path> beforeAccess)
      throws IOException {
    this.beforeAccess = beforeAccess;
    stamps.keySet().forEach(beforeAccess);
    if (mesh == null || !stamps.values().stream().allMatch(FileStamp::isCurrent)) {
      mesh = null;
      stamps.clear();
      warnings.clear();
      ObjReader.Result result = ObjReader.read(source(file), this::materials, cancellation);
      result.warnings().forEach(warning -> warnings.add(warning.span() + ": " + warning.message()));
      if (!result.solid().isClosed()) {
        warnings.add(
            "the mesh in " + file.getFileName() + " is not closed, so its volume counts as 0");
      }
      MeshSolid solid = withUsableImages(result.solid());
      mesh = new ImportedMesh(solid, List.copyOf(warnings));
    }
    return mesh;
  }

  private void stamp(Path file) {
    beforeAccess.accept(file);
    stamps.put(file, new FileStamp(file));
  }

  private Source source(Path file) throws IOException {
    stamp(file);
    if (!Storage.exists(file)) {
      throw new NoSuchFileException(file.toString());
    }
    return new Source(file, TextFile.read(file).text());
  }

  private Optional<Source> materials(Path file) {
    try {
      return Storage.hasEnding(file, ".mtl") ? Optional.of(source(file)) : Optional.empty();
    } catch (NoSuchFileException missing) {
      return Optional.empty();
    } catch (IOException fault) {
      warnings.add(file.getFileName() + " cannot be read: " + Storage.reason(fault));
      return Optional.empty();
    }
  }

  private MeshSolid withUsableImages(MeshSolid solid) {
    MultiMaterialMesh surface = solid.surface();
    List<MeshMaterial> coats = new ArrayList<>();
    for (MeshMaterial material : surface.materials()) {
      Appearance usable = usable((Appearance) material.settings());
      coats.add(
          usable.equals(material.settings())
              ? material
              : new MeshMaterial(Digest.of(usable.toString()), usable));
    }
    return coats.equals(surface.materials())
        ? solid
        : MeshSolid.of(new MultiMaterialMesh(surface.mesh(), coats, surface.materialIndices()));
  }

  private Appearance usable(Appearance settings) {
    Object value = settings.value();
    if (value instanceof Path image && !image.equals(Appearance.NO_IMAGE)) {
      stamp(image);
      try {
        ImageFiles.check(image);
      } catch (IOException fault) {
        warnings.add(
            Assets.imageWarning(String.valueOf(image.getFileName()), Storage.reason(fault)));
        value = Appearance.NO_IMAGE;
      }
    }
    return new Appearance(
        settings.key(), value, settings.earlier() == null ? null : usable(settings.earlier()));
  }
}
