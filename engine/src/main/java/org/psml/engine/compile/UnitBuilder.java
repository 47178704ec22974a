package org.psml.engine.compile;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.Site;
import org.psml.engine.base.Span;
import org.psml.engine.code.Input;
import org.psml.engine.code.Unit;
import org.psml.engine.syntax.Name;

/** Gathers a {@link Unit}'s sites and fingerprint while its code is compiled. */
final class UnitBuilder {
  private final String name;
  private final Input input;
  private final Hasher hasher = new Hasher();
  private final List<Span> spans = new ArrayList<>();

  UnitBuilder(Name name, Input input, Digest tokens) {
    this.name = name.text();
    this.input = input;
    hasher.add(tokens);
    spans.add(name.span());
  }

  Site site(Span span) {
    spans.add(span);
    return new Site(input.name(), spans.size() - 1);
  }

  /** Notes a fact from outside the unit's own tokens that decides what they mean. */
  void dependsOn(String fact) {
    hasher.add(fact);
  }

  Unit build() {
    return new Unit(name, input, hasher.digest(), List.copyOf(spans));
  }
}
