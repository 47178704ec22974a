package org.psml.engine.code;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Span;
import org.psml.engine.code.input.CodeUnit;

/**
 * All the code that a model can reach.
 *
 * @param main null if the file has none
 * @param statics the class of each static field, by the name of its input
 * @param units by the name of their input
 */
public record Program(
    @Nullable MethodCode main,
    List<ClassCode> classes,
    Map<String, ClassCode> statics,
    Map<String, CodeUnit> units) {

  /**
   * Where a site is in this version of the text; empty if its unit is gone or has changed shape.
   */
  public Optional<Span> locate(CodeSite site) {
    CodeUnit unit = units.get(site.unit());
    return unit == null || site.index() >= unit.spans().size()
        ? Optional.empty()
        : Optional.of(unit.spans().get(site.index()));
  }
}
