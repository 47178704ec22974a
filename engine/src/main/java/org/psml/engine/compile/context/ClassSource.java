package org.psml.engine.compile.context;

import java.nio.file.Path;
import java.util.List;
import org.psml.engine.base.Span;
import org.psml.engine.syntax.ClassFile;

/** Where the compiler gets model files. */
public interface ClassSource {
  boolean exists(Path file);

  /**
   * Parses a file that exists, or throws a {@link Mistake}; one at {@code use} if it is unreadable.
   */
  ClassFile classFile(Path file, Span use);

  /** The names of the files beside one, for hints. */
  List<String> namesBeside(Path file);
}
