package org.psml.engine.physics;

import static java.util.Objects.requireNonNull;

import com.jme3.bullet.util.NativeLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Loads Bullet's native library, once. */
final class BulletLoader {
  /** Held here, since a logger that nobody holds forgets its level. */
  private static final Logger LOGGER = Logger.getLogger("com.jme3");

  private static final Optional<String> PROBLEM = load();

  private BulletLoader() {}

  /** Why Bullet cannot be used on this machine; empty if it can. */
  static Optional<String> problem() {
    return PROBLEM;
  }

  /** The library's place among the product's resources; empty if there is none for a platform. */
  static Optional<String> resourceFor(String system, String processor) {
    if (system.startsWith("Linux") && processor.equals("aarch64")) {
      return Optional.of("/native/linux/arm64/libbulletjme.so");
    }
    if (!processor.equals("amd64") && !processor.equals("x86_64")) {
      return Optional.empty();
    }
    if (system.startsWith("Linux")) {
      return Optional.of("/native/linux/x86_64/libbulletjme.so");
    }
    return system.startsWith("Windows")
        ? Optional.of("/native/windows/x86_64/bulletjme.dll")
        : Optional.empty();
  }

  private static Optional<String> load() {
    String system = System.getProperty("os.name", "");
    String processor = System.getProperty("os.arch", "");
    Optional<String> resource = resourceFor(system, processor);
    if (resource.isEmpty()) {
      return Optional.of(
          "the physics library has no version for "
              + system
              + " on "
              + processor
              + "; earthquakes need Linux on x86-64 or ARM64, or Windows on x86-64, and all else works here");
    }
    LOGGER.setLevel(Level.SEVERE);
    try (InputStream library =
        requireNonNull(BulletLoader.class.getResourceAsStream(resource.get()))) {
      Path file =
          Files.createTempFile(
              "psml-bullet", resource.get().substring(resource.get().lastIndexOf('.')));
      file.toFile().deleteOnExit();
      Files.write(file, library.readAllBytes());
      System.load(file.toString());
      NativeLibrary.setStartupMessageEnabled(false);
      return Optional.empty();
    } catch (IOException | UnsatisfiedLinkError fault) {
      return Optional.of("the physics library cannot be loaded: " + fault.getMessage());
    }
  }
}
