package org.psml.engine.api;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Code that was written against the release still compiles and links. {@code released-api.jar} has
 * the classes of this package as commit aa16a79 built them.
 */
class ReleasedApiTest {
  private static final File RELEASED =
      new File("src/test/resources/org/psml/engine/api/released-api.jar");

  @TempDir Path folder;

  private List<String> brokenWithout(String leftOut) throws Exception {
    Path root = Path.of(Psml.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path jar = folder.resolve("now.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
        Stream<Path> classes = Files.list(root.resolve("org/psml/engine/api"))) {
      for (Path file : classes.filter(each -> !each.endsWith(leftOut)).toList()) {
        out.putNextEntry(new ZipEntry("org/psml/engine/api/" + file.getFileName()));
        Files.copy(file, out);
      }
    }
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    return new JarArchiveComparator(options)
            .compare(
                new JApiCmpArchive(RELEASED, "released"), new JApiCmpArchive(jar.toFile(), "now"))
            .stream()
            .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
            .map(JApiClass::getFullyQualifiedName)
            .toList();
  }

  @Test
  void nothingThatWasReleasedIsBroken() throws Exception {
    assertThat(brokenWithout("nothing")).isEmpty();
  }

  @Test
  void aBreakWouldBeFound() throws Exception {
    assertThat(brokenWithout("Problem.class")).contains("org.psml.engine.api.Problem");
  }
}
