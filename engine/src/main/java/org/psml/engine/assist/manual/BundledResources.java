package org.psml.engine.assist.manual;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lists the folders that ship inside the product, in a jar or not. */
public final class BundledResources {
  private BundledResources() {}

  /** The names in the folder of a resource, sorted. */
  public static List<String> namesBeside(String resource) {
    try {
      URL address = requireNonNull(BundledResources.class.getResource(resource));
      if (!(address.openConnection() instanceof JarURLConnection jar)) {
        return names(Path.of(address.toURI()));
      }
      try (FileSystem files = FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
        return names(files.getPath(resource));
      }
    } catch (IOException | URISyntaxException fault) {
      throw new IllegalStateException("cannot list the folder of " + resource, fault);
    }
  }

  private static List<String> names(Path file) throws IOException {
    try (Stream<Path> files = Files.list(requireNonNull(file.getParent()))) {
      return files.map(each -> String.valueOf(each.getFileName())).sorted().toList();
    }
  }
}
