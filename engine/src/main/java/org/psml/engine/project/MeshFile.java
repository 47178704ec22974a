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
import org.psml.engine.derive.Assets;
import org.psml.engine.derive.ImportedMesh;
import org.psml.engine.exchange.ObjReader;
import org.psml.engine.geometry.Coat;
import org.psml.engine.geometry.CoatedMesh;
import org.psml.engine.geometry.MeshSolid;
import org.psml.engine.model.Appearance;

/** An OBJ file as it was read, with the versions of all the files that went into it. */
final class MeshFile {
  private final Map<Path, FileStamp> stamps = new LinkedHashMap<>();
  private final Set<String> doubts = new LinkedHashSet<>();
  private @Nullable ImportedMesh mesh;
  private Consumer<Path> beforeLook = file -> {};

  /** Reads the file unless nothing has changed. Tells of each file before it looks at it. */
  ImportedMesh read(Path file, Cancellation cancellation, Consumer<Path> beforeLook)
      throws IOException {
    this.beforeLook = beforeLook;
    stamps.keySet().forEach(beforeLook);
    if (mesh == null || !stamps.values().stream().allMatch(FileStamp::holds)) {
      mesh = null;
      stamps.clear();
      doubts.clear();
      ObjReader.Result result = ObjReader.read(source(file), this::materials, cancellation);
      result.warnings().forEach(warning -> doubts.add(warning.span() + ": " + warning.message()));
      if (!result.solid().isClosed()) {
        doubts.add(
            "the mesh in " + file.getFileName() + " is not closed, so its volume counts as 0");
      }
      MeshSolid solid = withUsableImages(result.solid());
      mesh = new ImportedMesh(solid, List.copyOf(doubts));
    }
    return mesh;
  }

  private void stamp(Path file) {
    beforeLook.accept(file);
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
      doubts.add(file.getFileName() + " cannot be read: " + Storage.reason(fault));
      return Optional.empty();
    }
  }

  private MeshSolid withUsableImages(MeshSolid solid) {
    CoatedMesh surface = solid.surface();
    List<Coat> coats = new ArrayList<>();
    for (Coat coat : surface.coats()) {
      Appearance usable = usable((Appearance) coat.settings());
      coats.add(
          usable.equals(coat.settings()) ? coat : new Coat(Digest.of(usable.toString()), usable));
    }
    return coats.equals(surface.coats())
        ? solid
        : MeshSolid.of(new CoatedMesh(surface.mesh(), coats, surface.coatIndices()));
  }

  private Appearance usable(Appearance settings) {
    Object value = settings.value();
    if (value instanceof Path image && !image.equals(Appearance.NO_IMAGE)) {
      stamp(image);
      try {
        Images.check(image);
      } catch (IOException fault) {
        doubts.add(Assets.leftOut(String.valueOf(image.getFileName()), Storage.reason(fault)));
        value = Appearance.NO_IMAGE;
      }
    }
    return new Appearance(
        settings.key(), value, settings.earlier() == null ? null : usable(settings.earlier()));
  }
}
