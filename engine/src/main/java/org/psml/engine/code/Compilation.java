package org.psml.engine.code;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Span;
import org.psml.engine.syntax.ClassFile;

/**
 * What the compiler made and found. The program may run only if no diagnostic is an error.
 *
 * @param classes the main one first
 * @param fields the names by which options can set fields
 * @param attributes the names that code reads with an at sign
 * @param groupUses the {@code useAttributes} calls whose file is written out
 */
public record Compilation(
    Program program,
    List<Diagnostic> diagnostics,
    List<ClassFile> classes,
    Set<String> fields,
    Set<String> attributes,
    List<GroupUse> groupUses) {

  /** A {@code useAttributes} call; the group is null if code computes it. */
  public record GroupUse(String file, @Nullable String group, Span span) {}

  public boolean failed() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }
}
