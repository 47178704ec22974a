package org.psml.examples;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The list of examples. */
public final class Examples {
  private static final String PROJECTS = "org/psml/examples/projects";

  private Examples() {}

  /** In the order of the menu; the first is the one that a new user sees. */
  public static List<Example> all() {
    return List.of(
        new Example("House", "house", "House.psm"),
        new Example("Brickwork", "brickwork", "Brickwork.psm"),
        new Example("Mug", "mug", "Mug.psm"),
        new Example("The 19 primitives", "primitives", "Primitives.psm"),
        new Example("Fibonacci spiral", "fibonacci", "Fibonacci.psm"),
        new Example("Rubble wall", "rubble-wall", "RubbleWall.psm"),
        new Example("Water tower", "water-tower", "WaterTower.psm"),
        new Example("Bookcase", "bookcase", "Bookcase.psm"),
        new Example("Mayan house", "mayan-house", "MayanHouse.psm"),
        new Example("Dome", "dome", "Dome.psm"),
        new Example("Buttressed vault", "buttressed-vault", "ButtressedVault.psm"),
        new Example("Ruined tower", "ruined-tower", "RuinedTower.psm"),
        new Example("Town quarter", "town", "Town.psm"),
        new Example("Office building", "office-building", "OfficeBuilding.psm"),
        new Example("Castle gate", "castle-gate", "CastleGate.psm"),
        new Example("Cathedral", "cathedral", "Cathedral.psm"));
  }

  /** One example: a folder, and the file in it whose {@code main} runs. */
  public record Example(String title, String folder, String mainFile) {

    /** Copies the folder into another, under a name that is free there; returns the main file. */
    public Path copyTo(Path parentFolder) throws IOException {
      Path target = newFolder(Files.createDirectories(parentFolder));
      Path classes = codeLocation();
      if (Files.isDirectory(classes)) {
        copy(classes.resolve(PROJECTS).resolve(folder), target);
      } else {
        try (FileSystem jar = FileSystems.newFileSystem(classes)) {
          copy(jar.getPath(PROJECTS, folder), target);
        }
      }
      return target.resolve(mainFile);
    }

    private Path newFolder(Path parent) throws IOException {
      Path target = parent.resolve(folder);
      for (int number = 2; Files.exists(target); number++) {
        target = parent.resolve(folder + "-" + number);
      }
      return Files.createDirectory(target);
    }
  }

  private static Path codeLocation() throws IOException {
    try {
      return Path.of(Examples.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException fault) {
      throw new IOException("the examples cannot be found", fault);
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.write(copy, Files.readAllBytes(file));
      }
    }
  }
}
