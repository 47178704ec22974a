package org.psml.engine.tune;

import static java.util.Objects.requireNonNull;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Source;
import org.psml.engine.base.Storage;
import org.psml.engine.derive.input.LoadedGroup;
import org.psml.engine.project.Outcome;
import org.psml.engine.syntax.AttributeFile;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.tree.Variable;

/** Finds the controls of an outcome. */
final class ParameterFinder {
  private record InForce(AttributeFile file, String name) {}

  private final Outcome outcome;
  private final Set<InForce> unshown;
  private final List<ParameterSection> sections = new ArrayList<>();

  ParameterFinder(Outcome outcome) {
    this.outcome = outcome;
    this.unshown =
        outcome.groups().stream()
            .map(group -> new InForce(group.file(), group.name()))
            .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  List<ParameterSection> sections() {
    List<ClassFile> own =
        outcome.classes().stream()
            .filter(file -> !Storage.isShipped(file.source().path()))
            .toList();
    own.stream().limit(1).forEach(this::addFields);
    own.forEach(this::addCalls);
    for (InForce loaded : unshown) {
      add(
          new ParameterSection(
              loaded.file().source().path(), loaded.name(), null, parameters(loaded)));
    }
    own.stream().skip(1).forEach(this::addFields);
    return List.copyOf(sections);
  }

  private void add(ParameterSection section) {
    if (section.call() != null || !section.parameters().isEmpty()) {
      sections.add(section);
    }
  }

  private void addFields(ClassFile file) {
    List<Parameter> parameters = new ArrayList<>();
    Path path = file.source().path();
    for (ClassFile.Field field : file.fields()) {
      Variable variable = field.variable();
      boolean whole = variable.type().base().text().equals("int");
      ControlHint hint = ControlHint.of(field.comment(), whole);
      Optional.ofNullable(variable.initial())
          .flatMap(initial -> ClassTextIndex.literal(initial.span().text()))
          .ifPresent(
              value ->
                  parameters.add(
                      Parameter.of(path, null, variable.name().text(), value, hint, whole)));
    }
    add(new ParameterSection(path, null, null, List.copyOf(parameters)));
  }

  private void addCalls(ClassFile file) {
    List<ClassTextIndex.Use> uses =
        new ClassTextIndex(file.source(), Lexeme.all(file.source())).uses();
    for (int index = 0; index < uses.size(); index++) {
      ClassTextIndex.Use use = uses.get(index);
      AttributeFile attributes = attributeFile(file.source(), use.file());
      if (attributes != null && attributes.group(use.groupName()).isPresent()) {
        List<String> groups = attributes.groups().stream().map(one -> one.name().text()).toList();
        InForce loaded = new InForce(attributes, use.groupName());
        add(
            new ParameterSection(
                attributes.source().path(),
                use.groupName(),
                new GroupCall(file.source().path(), index, use.symbol(), groups),
                unshown.remove(loaded) ? parameters(loaded) : List.of()));
      }
    }
  }

  /** The loaded file that a call names, or null. */
  private @Nullable AttributeFile attributeFile(Source caller, String name) {
    try {
      Path path = caller.beside(name.replace('\\', '/'));
      return outcome.groups().stream()
          .map(LoadedGroup::file)
          .filter(file -> file.source().path().equals(path))
          .findFirst()
          .orElse(null);
    } catch (InvalidPathException computedName) {
      return null;
    }
  }

  private static List<Parameter> parameters(InForce loaded) {
    Path path = loaded.file().source().path();
    if (Storage.isShipped(path)) {
      return List.of();
    }
    Map<String, ControlHint> hints = new HashMap<>();
    for (AttributeFile.Group group : loaded.file().lineage(loaded.name())) {
      for (AttributeFile.Entry entry : group.entries()) {
        hints.merge(
            entry.name().text(), ControlHint.of(entry.comment(), false), ControlHint::orElse);
      }
    }
    List<Parameter> parameters = new ArrayList<>();
    for (AttributeFile.Entry entry : loaded.file().entriesOf(loaded.name()).values()) {
      String name = entry.name().text();
      ControlHint hint = requireNonNull(hints.get(name));
      parameters.add(Parameter.of(path, loaded.name(), name, entry.value(), hint, false));
    }
    return List.copyOf(parameters);
  }
}
