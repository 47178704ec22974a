package org.psml.app.studio.project;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psml.engine.base.Source;
import org.psml.engine.base.Storage;
import org.psml.engine.tune.Lexeme;
import org.psml.ui.editor.document.Documents;

/** Finds the class with a {@code main} that a folder should run. */
final class MainFinder {
  private MainFinder() {}

  /** Prefers the model opened last, then one named as its folder, then the nearest. */
  static Optional<Path> mainIn(Path folder, List<Path> recent, Documents documents) {
    String name = String.valueOf(folder.getFileName());
    Stream<Path> candidates =
        FolderWatch.filesBelow(folder).stream()
            .sorted(
                Comparator.comparing((Path file) -> !Storage.stem(file).equalsIgnoreCase(name))
                    .thenComparing(Path::getNameCount));
    return Stream.concat(recent.stream().filter(file -> file.startsWith(folder)), candidates)
        .filter(file -> Lexeme.isModelFile(file) && hasMain(new Source(file, documents.text(file))))
        .findFirst();
  }

  /** Looks at the tokens alone, so that a file with errors still counts. */
  static boolean hasMain(Source source) {
    List<Lexeme> tokens = Lexeme.isModelFile(source.path()) ? Lexeme.code(source) : List.of();
    return IntStream.range(1, tokens.size())
        .anyMatch(i -> tokens.get(i - 1).is("void") && tokens.get(i).is("main"));
  }
}
