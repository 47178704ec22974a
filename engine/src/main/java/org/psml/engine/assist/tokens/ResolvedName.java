package org.psml.engine.assist.tokens;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The thing that a token names. Two tokens name the same thing if these records are equal.
 *
 * @param file where it is declared, or the file itself; null for what is built in, and for an
 *     attribute, which any group may supply
 * @param token its first declaration in that file, or -1
 * @param receiver of a built-in member, what the manual writes before its dot: a word for a value,
 *     such as {@code text}, or a class, such as {@code Arrays}; else empty
 */
public record ResolvedName(
    NameKind kind, String name, @Nullable Path file, int token, String receiver) {
  public ResolvedName(NameKind kind, String name, @Nullable Path file, int token) {
    this(kind, name, file, token, "");
  }

  public static ResolvedName member(String receiver, String name) {
    return new ResolvedName(NameKind.MEMBER, name, null, -1, receiver);
  }

  public static ResolvedName of(TokenizedSource source, NameDeclaration declaration) {
    return new ResolvedName(
        declaration.kind(), declaration.name(), source.path(), declaration.token());
  }

  public static ResolvedName anywhere(NameKind kind, String name) {
    return new ResolvedName(kind, name, null, -1);
  }

  public static ResolvedName ofFile(NameKind kind, String name, Path file) {
    return new ResolvedName(kind, name, file, -1);
  }

  public ResolvedName withName(String newName) {
    return new ResolvedName(kind, newName, file, token, receiver);
  }
}
