package org.psml.engine.assist;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The thing that a token names. Two tokens name the same thing if their meanings are equal.
 *
 * @param file where it is declared, or the file itself; null for what is built in, and for an
 *     attribute, which any group may supply
 * @param token its first declaration in that file, or -1
 */
record Meaning(Kind kind, String name, @Nullable Path file, int token) {
  static Meaning of(Code code, Declaration declaration) {
    return new Meaning(declaration.kind(), declaration.name(), code.path(), declaration.token());
  }

  static Meaning anywhere(Kind kind, String name) {
    return new Meaning(kind, name, null, -1);
  }

  static Meaning ofFile(Kind kind, String name, Path file) {
    return new Meaning(kind, name, file, -1);
  }

  Meaning withName(String newName) {
    return new Meaning(kind, newName, file, token);
  }
}
