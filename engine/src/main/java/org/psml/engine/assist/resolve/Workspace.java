package org.psml.engine.assist.resolve;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assist.manual.BundledResources;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.assist.tokens.WordArgument;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.compile.context.ClassFinder;
import org.psml.engine.compile.context.ClassSource;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.TextFile;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.tree.Name;
import org.psml.engine.tune.Lexeme;

/** The files as they are for the length of one question: open texts before the disk. */
public final class Workspace implements ClassSource {
  private static final int MOST_FILES = 5000;
  private static final int DEEPEST = 5;
  private static final List<String> STANDARD =
      BundledResources.namesBeside("/org/psml/std/Shades.psm");

  /** The newest run, if any. */
  public final @Nullable Outcome outcome;

  private final Map<Path, String> buffers;
  private final Map<Path, TokenizedSource> tokenCache;
  private final Map<Path, TokenizedSource> read = new HashMap<>();
  private final Map<Path, Boolean> existence = new HashMap<>();
  private final Map<List<Object>, Optional<Path>> classes = new HashMap<>();

  /**
   * A workspace that takes tokens from {@code tokenCache} where the text is the same, and adds to
   * it.
   */
  public Workspace(
      Map<Path, String> buffers, Map<Path, TokenizedSource> tokenCache, @Nullable Outcome outcome) {
    this.buffers = buffers;
    this.tokenCache = tokenCache;
    this.outcome = outcome;
  }

  /** This workspace, in which some files have other texts. */
  public Workspace with(Collection<TokenizedSource> codes) {
    Workspace other = new Workspace(buffers, tokenCache, outcome);
    other.read.putAll(read);

    codes.forEach(source -> other.read.put(source.path(), source));
    return other;
  }

  /** This workspace, in which a file has been moved. */
  public Workspace withMove(Path from, Path to) {
    Workspace other = with(List.of());
    other.existence.put(from, false);
    other.existence.put(to, true);
    return other;
  }

  /** A file's tokens; none if it cannot be read. */
  public TokenizedSource code(Path file) {
    return read.computeIfAbsent(
        file,
        path -> {
          String text = text(path);
          TokenizedSource old = tokenCache.get(path);
          TokenizedSource source =
              old == null ? new TokenizedSource(new Source(path, text)) : old.withText(text);
          tokenCache.put(path, source);
          return source;
        });
  }

  private String text(Path file) {
    try {
      String open = buffers.get(file);
      boolean isOurs = Lexeme.isModelFile(file) || isAttributeFile(file);
      return open != null ? open : isOurs && exists(file) ? TextFile.read(file).text() : "";
    } catch (IOException unreadable) {
      return "";
    }
  }

  public static boolean isAttributeFile(Path file) {
    return Storage.hasEnding(file, ".properties");
  }

  @Override
  public boolean exists(Path file) {
    return existence.getOrDefault(file, buffers.containsKey(file) || Storage.exists(file));
  }

  @Override
  public ClassFile classFile(Path file, Span use) {
    return code(file).outline().header();
  }

  @Override
  public List<String> namesBeside(Path file) {
    return Storage.isShipped(file)
        ? STANDARD
        : filesBelow(requireNonNull(file.getParent()), 1).stream()
            .map(each -> String.valueOf(each.getFileName()))
            .toList();
  }

  /** The file of a class as another file names it. */
  public Optional<Path> classNamed(String name, TokenizedSource user) {
    return classes.computeIfAbsent(
        List.of(name, user.path()),
        unused -> Optional.ofNullable(new ClassFinder(this).find(name, user.outline().header())));
  }

  /** The folder at which a file's imports start. */
  public Path root(TokenizedSource source) {
    Name own = source.outline().header().packageName();
    int depth = own == null ? 0 : own.text().split("\\.", -1).length;
    return source.source().beside("../".repeat(depth) + ".");
  }

  /** The model files of a package, as a file would import them. */
  public List<Path> classesIn(String packageName, TokenizedSource user) {
    Stream<Path> own = filesBelow(root(user).resolve(packageName.replace('.', '/')), 1).stream();
    Stream<Path> standard =
        packageName.equals(Storage.STANDARD.toString())
            ? STANDARD.stream().map(Storage.STANDARD::resolve)
            : Stream.empty();
    return Stream.concat(own, standard).filter(Lexeme::isModelFile).toList();
  }

  /** The files at most so deep in a folder, sorted; hidden ones are left out. */
  List<Path> filesBelow(Path folder, int depth) {
    Set<Path> found = new TreeSet<>();
    for (Path open : buffers.keySet()) {
      if (open.startsWith(folder) && open.getNameCount() <= folder.getNameCount() + depth) {
        found.add(open);
      }
    }
    Deque<Path> folders = new ArrayDeque<>(Storage.isShipped(folder) ? List.of() : List.of(folder));
    for (int seen = 0; !folders.isEmpty() && seen < MOST_FILES; ) {
      for (Path entry : entries(folders.remove())) {
        seen++;
        if (!Files.isDirectory(entry)) {
          found.add(entry);
        } else if (entry.getNameCount() < folder.getNameCount() + depth) {
          folders.add(entry);
        }
      }
    }
    return List.copyOf(found);
  }

  public List<Path> filesBelow(Path folder) {
    return filesBelow(folder, DEEPEST);
  }

  private static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
          .limit(MOST_FILES)
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  /** The attribute files that may supply a file's attributes: those in force, or else beside it. */
  public List<TokenizedSource> attributeFiles(TokenizedSource user) {
    Set<Path> files = new LinkedHashSet<>();
    if (outcome != null && outcome.files().contains(user.path())) {
      outcome.files().stream().filter(Workspace::isAttributeFile).forEach(files::add);
    }
    files.addAll(user.isModel() ? attributeFilesNamedIn(user) : List.of(user.path()));
    if (files.isEmpty()) {
      namesBeside(user.path()).stream().map(user.source()::beside).forEach(files::add);
    }
    return files.stream().filter(Workspace::isAttributeFile).map(this::code).toList();
  }

  static List<Path> attributeFilesNamedIn(TokenizedSource source) {
    return IntStream.range(0, source.size())
        .filter(
            i -> source.at(i).text().endsWith(source.isQuoted(i) ? "properties\"" : "properties"))
        .mapToObj(i -> WordArgument.at(source, i).map(WordArgument::text).orElse(source.name(i)))
        .map(source.source()::beside)
        .filter(Workspace::isAttributeFile)
        .toList();
  }
}
