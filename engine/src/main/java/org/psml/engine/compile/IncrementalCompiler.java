package org.psml.engine.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.code.Compilation;
import org.psml.engine.code.input.InputRegistry;
import org.psml.engine.compile.context.ClassSource;
import org.psml.engine.compile.context.ProgramBuilder;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.Literal;

/**
 * Compiles one version of a model after another. Most edits are to an attribute file and leave all
 * classes as they were; then the last compilation is given again.
 */
public final class IncrementalCompiler {
  private final InputRegistry inputs;
  private @Nullable LastCompilation last;

  /** A compilation, with all that went into it. */
  private record LastCompilation(
      Compilation compilation, Map<String, Literal> values, List<Predicate<ClassSource>> premises) {
    /** Asks the source what the compiler asked, in the same order, until an answer differs. */
    boolean holds(ClassFile main, ClassSource source, Map<String, Literal> newValues) {
      return isSame(main, compilation.classes().get(0))
          && compilation.fields().stream()
              .allMatch(name -> isSame(values.get(name), newValues.get(name)))
          && premises.stream().allMatch(premise -> premise.test(source));
    }
  }

  /** Notes a source's answers. */
  private record RecordingSource(ClassSource source, List<Predicate<ClassSource>> premises)
      implements ClassSource {
    @Override
    public boolean exists(Path file) {
      boolean exists = source.exists(file);
      premises.add(later -> later.exists(file) == exists);
      return exists;
    }

    @Override
    public ClassFile classFile(Path file, Span use) {
      ClassFile parsed = source.classFile(file, use);
      premises.add(
          later -> {
            try {
              return isSame(parsed, later.classFile(file, use));
            } catch (SourceError broken) {
              return false;
            }
          });
      return parsed;
    }

    /** Only hints use the answer, and a compilation with messages is not kept. */
    @Override
    public List<String> namesBeside(Path file) {
      return source.namesBeside(file);
    }
  }

  public IncrementalCompiler(InputRegistry inputs) {
    this.inputs = inputs;
  }

  /** Compares them as text, since 007 and 7 are equal numbers but differ in a String field. */
  private static boolean isSame(@Nullable Literal one, @Nullable Literal other) {
    return String.valueOf(one).equals(String.valueOf(other));
  }

  private static boolean isSame(ClassFile one, ClassFile other) {
    return one.source().equals(other.source());
  }

  /** Gives what {@link ProgramBuilder#compile} would. */
  public Compilation compile(ClassFile main, ClassSource source, Map<String, Literal> values) {
    if (last != null && last.holds(main, source, values)) {
      return last.compilation();
    }
    RecordingSource recordingSource = new RecordingSource(source, new ArrayList<>());
    Compilation compilation =
        ProgramBuilder.compile(main, recordingSource, inputs, values, new ClosureGenerator());
    if (compilation.diagnostics().isEmpty()) {
      last = new LastCompilation(compilation, Map.copyOf(values), recordingSource.premises());
    }
    return compilation;
  }
}
