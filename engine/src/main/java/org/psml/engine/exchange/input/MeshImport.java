package org.psml.engine.exchange.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Storage;
import org.psml.engine.exchange.image.ImageFiles;
import org.psml.engine.geometry.mesh.repair.PolygonSoup;
import org.psml.engine.model.Appearance;

/** The reading of one mesh file: its polygons, its warnings, and the files that it names. */
public final class MeshImport {
  private static final long MOST_BYTES = 2_000_000_000L;
  private static final int MOST_WARNINGS = 20;

  /** Where exporters put images, beside the mesh. */
  private static final List<String> USUAL_FOLDERS =
      List.of("", "textures/", "maps/", "../textures/");

  public final Path file;
  public final Cancellation cancellation;
  public final PolygonSoup soup;

  private final Consumer<Path> beforeAccess;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<Path, Boolean> checkedImages = new HashMap<>();

  /** An import that tells {@code beforeAccess} of each file before it looks at it. */
  public MeshImport(Path file, Consumer<Path> beforeAccess, Cancellation cancellation) {
    this.file = file;
    this.beforeAccess = beforeAccess;
    this.cancellation = cancellation;
    soup = new PolygonSoup(cancellation);
  }

  public InputStream open(Path path) throws IOException {
    beforeAccess.accept(path);
    if (!Storage.isShipped(path) && Files.size(path) > MOST_BYTES) {
      throw new IOException("it is larger than 2 GB");
    }
    return Storage.open(path);
  }

  public WordLines lines(Path path, InputStream stream) throws IOException {
    return new WordLines(path, new LineReader(stream), cancellation);
  }

  public void warn(String warning) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(warning);
    } else {
      warnings.add(file.getFileName() + " has more such problems");
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * The file that another one names. The name may be in another letter case, or be a path on the
   * machine that wrote it; then ever shorter ends of that path are tried beside the namer.
   */
  public Optional<Path> find(Path namer, String name) {
    List<String> parts = List.of(name.replace('\\', '/').split("/", -1));
    String last = parts.get(parts.size() - 1);
    return Stream.concat(
            IntStream.range(0, parts.size())
                .mapToObj(i -> String.join("/", parts.subList(i, parts.size()))),
            USUAL_FOLDERS.stream().map(folder -> folder + last))
        .distinct()
        .map(candidate -> Storage.beside(namer, candidate))
        .flatMap(candidate -> Stream.of(candidate, inStoredCase(candidate)))
        .filter(this::exists)
        .findFirst();
  }

  private boolean exists(Path path) {
    beforeAccess.accept(path);
    return Storage.exists(path);
  }

  private static Path inStoredCase(Path path) {
    Path parent = path.getParent();
    if (parent == null || Storage.isShipped(path) || Files.exists(path)) {
      return path;
    }
    String name = String.valueOf(path.getFileName());
    try (Stream<Path> entries = Files.list(inStoredCase(parent))) {
      return entries
          .filter(entry -> name.equalsIgnoreCase(String.valueOf(entry.getFileName())))
          .sorted()
          .findFirst()
          .orElse(path);
    } catch (IOException | UncheckedIOException noSuchFolder) {
      return path;
    }
  }

  /** The image that a file names; with a warning, {@link Appearance#NO_IMAGE} if it is unusable. */
  public Path image(Path namer, String name) {
    Path image = find(namer, name).orElseGet(() -> Storage.beside(namer, name));
    return checkedImages.computeIfAbsent(image, this::isUsable) ? image : Appearance.NO_IMAGE;
  }

  private boolean isUsable(Path image) {
    try {
      ImageFiles.check(image);
      return true;
    } catch (IOException fault) {
      leaveOutImage(String.valueOf(image.getFileName()), fault);
      return false;
    }
  }

  public void leaveOutImage(String name, IOException fault) {
    warn("the image '" + name + "' is left out: " + Storage.reason(fault));
  }
}
