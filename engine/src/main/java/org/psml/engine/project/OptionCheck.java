package org.psml.engine.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Storage;
import org.psml.engine.base.Wording;
import org.psml.engine.code.Compilation;
import org.psml.engine.derive.input.Assets;
import org.psml.engine.derive.input.LoadedGroup;
import org.psml.engine.derive.input.Options;
import org.psml.engine.syntax.AttributeFile;

/** Refuses options that name nothing in the model. */
final class OptionCheck {
  private final Set<String> names = new TreeSet<>();
  private final List<RequestedGroup> asked = new ArrayList<>();

  /** A group that code asks for, in a file. */
  private record RequestedGroup(Path file, String group) {}

  private OptionCheck() {}

  /**
   * Goes by the code as well as by what ran, so an option may name a branch that is switched off.
   */
  static void check(
      Options options, Compilation compilation, List<LoadedGroup> loaded, Assets assets) {
    if (options.groups().isEmpty() && compilation.fields().containsAll(options.values().keySet())) {
      return;
    }
    OptionCheck check = new OptionCheck();
    check.names.addAll(compilation.fields());
    check.names.addAll(compilation.attributes());
    loaded.forEach(group -> check.add(group.file(), group.asked()));
    for (Compilation.GroupUse use : compilation.groupUses()) {
      try {
        check.add(
            assets.attributes(Storage.beside(use.span().source().path(), use.file())), use.group());
      } catch (IOException | SourceError unusable) {
        // It offers no names; if its rule ever runs, that is reported.
      }
    }
    options.values().keySet().forEach(check::checkName);
    options.groups().forEach(check::checkRedirect);
  }

  private void add(AttributeFile file, @Nullable String group) {
    file.groups().forEach(each -> each.entries().forEach(entry -> names.add(entry.name().text())));
    if (group != null) {
      asked.add(new RequestedGroup(file.source().path(), group));
    }
  }

  private void checkName(String name) {
    if (!names.contains(name)) {
      throw new InvalidOptionException(
          "the model has no field or attribute '" + name + "'",
          Wording.nearestOrAll(name, names, "it has"));
    }
  }

  private void checkRedirect(Options.Redirect redirect) {
    if (asked.stream().noneMatch(each -> redirect.appliesTo(each.file(), each.group()))) {
      Set<String> groups =
          asked.stream().map(RequestedGroup::group).collect(Collectors.toCollection(TreeSet::new));
      throw new InvalidOptionException(
          "the model never asks for a group '"
              + redirect.from()
              + "'"
              + (redirect.file() == null ? "" : " of " + redirect.file()),
          Wording.nearestOrAll(redirect.from(), groups, "it asks for"));
    }
  }
}
