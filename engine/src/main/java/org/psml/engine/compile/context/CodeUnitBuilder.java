package org.psml.engine.compile.context;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.Span;
import org.psml.engine.code.input.CodeUnit;
import org.psml.engine.code.input.Input;
import org.psml.engine.syntax.tree.Name;

/** Gathers a {@link CodeUnit}'s sites and fingerprint while its code is compiled. */
public final class CodeUnitBuilder {
  private final String name;
  private final Input input;
  private final Hasher hasher = new Hasher();
  private final List<Span> spans = new ArrayList<>();

  public CodeUnitBuilder(Name name, Input input, Digest tokens) {
    this.name = name.text();
    this.input = input;
    hasher.add(tokens);
    spans.add(name.span());
  }

  public String name() {
    return name;
  }

  public CodeSite site(Span span) {
    spans.add(span);
    return new CodeSite(input.name(), spans.size() - 1);
  }

  /** Notes a fact from outside the unit's own tokens that decides what they mean. */
  public void dependsOn(String fact) {
    hasher.add(fact);
  }

  CodeUnit build() {
    return new CodeUnit(name, input, hasher.digest(), List.copyOf(spans));
  }
}
