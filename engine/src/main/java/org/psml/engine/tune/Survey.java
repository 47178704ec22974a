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
import org.psml.engine.derive.LoadedGroup;
import org.psml.engine.project.Outcome;
import org.psml.engine.syntax.AttributeFile;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.Variable;

/** Finds the controls of an outcome. */
final class Survey {
  private record InForce(AttributeFile file, String name) {}

  private final Outcome outcome;
  private final Set<InForce> unshown;
  private final List<Section> sections = new ArrayList<>();

  Survey(Outcome outcome) {
    this.outcome = outcome;
    this.unshown =
        outcome.groups().stream()
            .map(group -> new InForce(group.file(), group.name()))
            .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  List<Section> sections() {
    List<ClassFile> own =
        outcome.classes().stream()
            .filter(file -> !Storage.isShipped(file.source().path()))
            .toList();
    own.stream().limit(1).forEach(this::addFields);
    own.forEach(this::addCalls);
    for (InForce loaded : unshown) {
      add(new Section(loaded.file().source().path(), loaded.name(), null, knobs(loaded)));
    }
    own.stream().skip(1).forEach(this::addFields);
    return List.copyOf(sections);
  }

  private void add(Section section) {
    if (section.call() != null || !section.knobs().isEmpty()) {
      sections.add(section);
    }
  }

  private void addFields(ClassFile file) {
    List<Knob> knobs = new ArrayList<>();
    Path path = file.source().path();
    for (ClassFile.Field field : file.fields()) {
      Variable variable = field.variable();
      boolean whole = variable.type().base().text().equals("int");
      Hint hint = Hint.of(field.remark(), whole);
      Optional.ofNullable(variable.initial())
          .flatMap(initial -> ClassOutline.literal(initial.span().text()))
          .ifPresent(
              value -> knobs.add(Knob.of(path, null, variable.name().text(), value, hint, whole)));
    }
    add(new Section(path, null, null, List.copyOf(knobs)));
  }

  private void addCalls(ClassFile file) {
    List<ClassOutline.Use> uses = new ClassOutline(file.source(), Lexeme.all(file.source())).uses();
    for (int index = 0; index < uses.size(); index++) {
      ClassOutline.Use use = uses.get(index);
      AttributeFile attributes = attributeFile(file.source(), use.file());
      if (attributes != null && attributes.group(use.groupName()).isPresent()) {
        List<String> groups = attributes.groups().stream().map(one -> one.name().text()).toList();
        InForce loaded = new InForce(attributes, use.groupName());
        add(
            new Section(
                attributes.source().path(),
                use.groupName(),
                new GroupCall(file.source().path(), index, use.symbol(), groups),
                unshown.remove(loaded) ? knobs(loaded) : List.of()));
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

  private static List<Knob> knobs(InForce loaded) {
    Path path = loaded.file().source().path();
    if (Storage.isShipped(path)) {
      return List.of();
    }
    Map<String, Hint> hints = new HashMap<>();
    for (AttributeFile.Group group : loaded.file().lineage(loaded.name())) {
      for (AttributeFile.Entry entry : group.entries()) {
        hints.merge(entry.name().text(), Hint.of(entry.remark(), false), Hint::orElse);
      }
    }
    List<Knob> knobs = new ArrayList<>();
    for (AttributeFile.Entry entry : loaded.file().entriesOf(loaded.name()).values()) {
      String name = entry.name().text();
      Hint hint = requireNonNull(hints.get(name));
      knobs.add(Knob.of(path, loaded.name(), name, entry.value(), hint, false));
    }
    return List.copyOf(knobs);
  }
}
