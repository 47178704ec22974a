package org.psml.engine.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Span;
import org.psml.engine.code.Inputs;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.Literal;

/**
 * Compiles one version of a model after another. Most edits are to an attribute file and leave all
 * classes as they were; then the last compilation is given again.
 */
public final class Recompiler {
  private final Inputs inputs;
  private @Nullable Last last;

  /** A compilation, with all that went into it. */
  private record Last(
      Compilation compilation, Map<String, Literal> values, List<Predicate<ClassSource>> premises) {
    /** Asks the source what the compiler asked, in the same order, until an answer differs. */
    boolean holds(ClassFile main, ClassSource source, Map<String, Literal> newValues) {
      return isSame(main, compilation.classes().get(0))
          && compilation.fields().stream()
              .allMatch(name -> Objects.equals(values.get(name), newValues.get(name)))
          && premises.stream().allMatch(premise -> premise.test(source));
    }
  }

  /** Notes a source's answers. */
  private record Witness(ClassSource source, List<Predicate<ClassSource>> premises)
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
            } catch (Mistake broken) {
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

  public Recompiler(Inputs inputs) {
    this.inputs = inputs;
  }

  private static boolean isSame(ClassFile one, ClassFile other) {
    return one.source().equals(other.source());
  }

  /** Gives what {@link Compiler#compile} would. */
  public Compilation compile(ClassFile main, ClassSource source, Map<String, Literal> values) {
    if (last != null && last.holds(main, source, values)) {
      return last.compilation();
    }
    Witness witness = new Witness(source, new ArrayList<>());
    Compilation compilation = Compiler.compile(main, witness, inputs, values);
    if (compilation.diagnostics().isEmpty()) {
      last = new Last(compilation, Map.copyOf(values), witness.premises());
    }
    return compilation;
  }
}
