package org.psml.app.studio.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.model.Branch;
import org.psml.engine.model.Lineage;
import org.psml.engine.model.Origin;
import org.psml.engine.project.Outcome;
import org.psml.engine.syntax.tree.Production;
import org.psml.engine.tune.GroupCall;
import org.psml.engine.tune.ParameterSection;
import org.psml.ui.viewport.scene.Target;

/** Relates places in the code to nodes of the model. */
final class SourceMapping {
  private SourceMapping() {}

  /**
   * Holds for the origin whose code is a span. Equal for equal spans, so that the view is not drawn
   * again.
   */
  private record WrittenAt(Span span, Outcome outcome) implements Predicate<Origin> {
    @Override
    public boolean test(Origin origin) {
      return outcome.locate(origin.site()).filter(span::equals).isPresent();
    }
  }

  /** All that the rule at a caret made, or the method whose name it is in. */
  static Optional<Target> madeAt(Span caret, Outcome outcome) {
    return outcome.classes().stream()
        .filter(file -> file.source().equals(caret.source()))
        .flatMap(file -> file.methods().stream())
        .flatMap(
            method ->
                Stream.concat(
                    Stream.of(method.name().span()),
                    method.blocks().stream()
                        .flatMap(block -> block.productions().stream())
                        .map(Production::span)))
        .filter(span -> span.start() <= caret.start() && caret.start() <= span.end())
        .findFirst()
        .map(span -> new Target.MadeBy(new WrittenAt(span, outcome)));
  }

  /**
   * The last rule on the way to a node that is in one of the user's files. Those of the standard
   * grammars after it are passed over, since they cannot be edited.
   */
  static Optional<Span> ownCode(Lineage lineage, Outcome outcome) {
    List<Branch> chain = new ArrayList<>(lineage.branches());
    Collections.reverse(chain);
    return chain.stream()
        .flatMap(branch -> outcome.locate(branch.node().origin().site()).stream())
        .filter(span -> !Storage.isShipped(span.source().path()))
        .findFirst();
  }

  /** The attribute groups that the rules on the way to a node put in force, nearest first. */
  static List<ParameterSection> groupsAbove(
      Lineage lineage, List<ParameterSection> sections, Outcome outcome) {
    List<ParameterSection> groups = new ArrayList<>();
    lineage.branches().stream()
        .map(branch -> branch.node().origin())
        .distinct()
        .forEach(
            origin ->
                outcome
                    .locate(origin.site())
                    .ifPresent(
                        rule ->
                            sections.stream()
                                .filter(section -> isLoadedBy(section, origin.name(), rule))
                                .forEach(
                                    section -> groups.add(0, withParameters(section, sections)))));
    return groups.stream().distinct().toList();
  }

  private static boolean isLoadedBy(ParameterSection section, String symbol, Span rule) {
    GroupCall call = section.call();
    return call != null
        && call.file().equals(rule.source().path())
        && call.symbol().equals(symbol)
        && rule.text().contains(String.valueOf(section.group()));
  }

  /** Of the sections of one group, only the first has its parameters. */
  private static ParameterSection withParameters(
      ParameterSection section, List<ParameterSection> sections) {
    return sections.stream()
        .filter(
            other ->
                other.file().equals(section.file())
                    && Objects.equals(other.group(), section.group()))
        .findFirst()
        .orElse(section);
  }
}
