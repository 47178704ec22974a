package org.psml.engine.compile.context;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Storage;
import org.psml.engine.base.Wording;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.parse.UnsupportedJava;
import org.psml.engine.syntax.tree.Name;

/**
 * Finds the file of a class without reading any: the class itself, then what it imports by name,
 * then its folder, then the packages that it imports whole.
 */
public final class ClassFinder {
  private static final List<String> ENDINGS = List.of(".psm", ".psml");

  private final ClassSource source;

  public ClassFinder(ClassSource source) {
    this.source = source;
  }

  static String stem(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return Normalizer.normalize(
        dot < 0 ? fileName : fileName.substring(0, dot), Normalizer.Form.NFC);
  }

  /** The file of a class as another class names it, with or without its package; null if none. */
  public @Nullable Path find(String name, ClassFile user) {
    if (name.equals(user.name().text())) {
      return user.source().path();
    }
    if (name.contains(".")) {
      return fromRoot(name, user);
    }
    for (ClassFile.Import line : user.imports()) {
      if (!line.all() && line.name().text().endsWith("." + name)) {
        return fromRoot(line.name().text(), user);
      }
    }
    Path found = existing(user.source().beside(name));
    for (ClassFile.Import line : user.imports()) {
      if (found == null && line.all()) {
        found = fromRoot(line.name().text() + "." + name, user);
      }
    }
    return found != null ? found : importedFromRoot(name, user);
  }

  private @Nullable Path importedFromRoot(String name, ClassFile user) {
    boolean imported =
        user.imports().stream().anyMatch(line -> !line.all() && line.name().text().equals(name));
    return imported ? fromRoot(name, user) : null;
  }

  /**
   * Goes up only as far as the two packages differ, so a project still works when its top folder
   * has been renamed.
   */
  private @Nullable Path fromRoot(String qualified, ClassFile user) {
    List<String> target = List.of(qualified.split("\\.", -1));
    List<String> own =
        user.packageName() == null
            ? List.of()
            : List.of(user.packageName().text().split("\\.", -1));
    int shared = 0;
    while (shared < Math.min(own.size(), target.size() - 1)
        && own.get(shared).equals(target.get(shared))) {
      shared++;
    }
    String way =
        "../".repeat(own.size() - shared) + String.join("/", target.subList(shared, target.size()));
    Path found = existing(user.source().beside(way));
    boolean standard = target.size() == 2 && target.get(0).equals(Storage.STANDARD.toString());
    return found == null && standard ? existing(Storage.STANDARD.resolve(target.get(1))) : found;
  }

  private @Nullable Path existing(Path stem) {
    return ENDINGS.stream()
        .map(ending -> Storage.asStored(stem.resolveSibling(stem.getFileName() + ending)))
        .filter(source::exists)
        .findFirst()
        .orElse(null);
  }

  /** A warning for each import of a class that is not there. Using the class is an error. */
  List<Diagnostic> checkImports(ClassFile file) {
    return file.imports().stream()
        .filter(line -> !line.all() && fromRoot(line.name().text(), file) == null)
        .filter(line -> !TypeResolver.isBuiltInImport(line.name().text()))
        .map(line -> missingImport(line.name()))
        .toList();
  }

  private static Diagnostic missingImport(Name name) {
    if (name.text().matches("javax?\\..*")) {
      Diagnostic refusal = UnsupportedJava.refuseClass(name.text(), name.span()).diagnostic();
      return Diagnostic.warning(name.span(), refusal.message(), refusal.hint());
    }
    return Diagnostic.warning(
        name.span(),
        "there is no file for the import '" + name.text() + "'",
        "imports are looked for from the project's root, which the 'package' line fixes");
  }

  /** What to tell a user who named a class or a method that is not there. */
  public @Nullable String hint(String name, ClassFile user, Collection<String> otherNames) {
    if (existing(Storage.STANDARD.resolve(name)) != null) {
      return "add  import std.*;  to use the standard grammar " + name;
    }
    List<String> names = new ArrayList<>(otherNames);
    source.namesBeside(user.source().path()).stream()
        .filter(file -> ENDINGS.stream().anyMatch(file::endsWith))
        .forEach(file -> names.add(stem(file)));
    return Wording.didYouMean(name, names);
  }
}
