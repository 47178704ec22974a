package org.psml.app.studio.project;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psml.engine.base.Source;
import org.psml.engine.base.Storage;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.tune.Lexeme;

/**
 * Turns a typed name into a file beside another of the same kind, or says what is wrong with it.
 */
final class FileNames {
  private FileNames() {}

  /** The file of a name that has no objection. Its ending may be left out. */
  static Path beside(Path other, String name) {
    Path file = other.resolveSibling(name);
    boolean complete =
        Lexeme.isModelFile(other)
            ? Lexeme.isModelFile(file)
            : Storage.hasEnding(file, ending(other));
    return complete ? file : other.resolveSibling(name + ending(other));
  }

  /** Why there can be no new file of this name beside another. */
  static Optional<String> objection(Path other, String name) {
    // Refused on every system, so that a project can be copied to any of them.
    if (!name.matches("[^.\\\\/:*?\"<>|\\p{Cntrl}][^\\\\/:*?\"<>|\\p{Cntrl}]*")) {
      return Optional.of("Type a name that starts with no dot and has none of \\ / : * ? \" < > |");
    }
    try {
      Path file = beside(other, name);
      if (Lexeme.isModelFile(file) && !isClassName(Storage.stem(file))) {
        return Optional.of(classNameRule(file));
      }
      boolean onlyCaseDiffers =
          !file.toString().equals(other.toString())
              && file.toString().equalsIgnoreCase(other.toString());
      return Files.exists(file) && !onlyCaseDiffers
          ? Optional.of("There is a file " + file.getFileName() + " already")
          : Optional.empty();
    } catch (InvalidPathException impossible) {
      return Optional.of("This system cannot give a file that name");
    }
  }

  /** A file's name, with a number added if it is taken. */
  static String free(Path file) {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> Storage.stem(file) + (n == 1 ? "" : n) + ending(file))
        .filter(name -> !Files.exists(file.resolveSibling(name)))
        .findFirst()
        .orElseThrow();
  }

  private static String ending(Path file) {
    return String.valueOf(file.getFileName()).substring(Storage.stem(file).length());
  }

  static String classNameRule(Path file) {
    return "A class and its file are named by one word that is no keyword, such as "
        + ProjectTemplate.className(Storage.stem(file));
  }

  static boolean isClassName(String word) {
    Source alone = new Source(Path.of("Name.psm"), word);
    return word.matches("[\\p{L}_$][\\p{L}\\p{N}\\p{M}_$]*")
        && Lexeme.code(alone).get(0).kind() != Highlighter.Kind.KEYWORD;
  }
}
