package org.psml.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.input.Options;
import org.psml.engine.model.Branch;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;
import org.psml.engine.model.Node;
import org.psml.engine.model.ShapePath;
import org.psml.engine.model.Statistics;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.syntax.Literal;
import org.psml.engine.tune.Parameter;
import org.psml.engine.tune.ParameterSection;

/** A model that derived without a message. All tests share one engine, and so its cache. */
record Built(Outcome outcome) {
  private static final Engine ENGINE = new Engine();

  static Built from(Request request) {
    Outcome outcome = ENGINE.run(request, new Cancellation());
    assertThat(outcome.diagnostics())
        .as("%s with %s", request.main().getFileName(), request.options())
        .map(problem -> problem.span() + ": " + problem.message())
        .isEmpty();
    return new Built(outcome);
  }

  /** A file of this module, in whose folder the tests run. */
  static Built of(String file) {
    return from(Request.of(Path.of(file)));
  }

  static Built of(Examples.Example example) {
    return of(example.folder() + "/" + example.mainFile());
  }

  /** The same model with one more field or attribute set. */
  Built with(String name, Object value) {
    return with(Map.of(name, value));
  }

  Built with(Map<String, ?> values) {
    Options options = options();
    for (Map.Entry<String, ?> entry : values.entrySet()) {
      options = options.with(entry.getKey(), Literal.parse(entry.getValue().toString()));
    }
    return with(options);
  }

  Built inGroup(String old, String group) {
    Options now = options();
    return with(
        new Options(
            now.seed(),
            now.segments(),
            now.values(),
            List.of(new Options.Redirect(null, old, group))));
  }

  Built withSeed(long seed) {
    return with(options().withSeed(seed));
  }

  /** The same model with a text replaced in a file beside the main one. */
  Built edited(String name, String old, String text) throws IOException {
    Request request = outcome.request();
    Path file = request.main().resolveSibling(name);
    assertThat(Files.readString(file)).contains(old);
    return from(
        new Request(
            request.main(), Map.of(file, Files.readString(file).replace(old, text)), options()));
  }

  private Built with(Options options) {
    return from(outcome.request().with(options));
  }

  private Options options() {
    return outcome.request().options();
  }

  Model model() {
    return outcome.model();
  }

  /** How many terminals have a label, or else how many nodes have it as their name. */
  long count(String label) {
    return row(label).count();
  }

  double volume(String label) {
    return row(label).volume();
  }

  private Statistics.Row row(String label) {
    return Stream.of(Statistics.Kind.SOLID, Statistics.Kind.VOID, Statistics.Kind.GROUP)
        .flatMap(kind -> model().statistics().row(label, kind).stream())
        .findFirst()
        .orElse(new Statistics.Row(label, Statistics.Kind.SOLID, 0, 0));
  }

  /** The terminals at or below the nodes that a path matches, voids included. */
  List<Element> terminals(String path) {
    List<Element> all = new ArrayList<>();
    model().select(new ShapePath(path)).root().elements().forEach(all::add);
    return all;
  }

  List<Element> solids(String path) {
    return terminals(path).stream().filter(element -> !element.isVoid()).toList();
  }

  /** The nodes of a name, but none below another. */
  List<Branch> nodes(String name) {
    return below(model().root(), name).toList();
  }

  private static Stream<Branch> below(Branch branch, String name) {
    if (branch.node().name().equals(name)) {
      return Stream.of(branch);
    }
    return IntStream.range(0, branch.node().partCount())
        .filter(i -> branch.node().part(i) instanceof Node node && node.mayName(name::equals))
        .boxed()
        .flatMap(i -> below(branch.child(i), name));
  }

  /** The numbers that have a slider in the studio, from a hint in their comment. */
  List<Parameter> sliders() {
    return ParameterSection.of(outcome).stream()
        .flatMap(section -> section.parameters().stream())
        .filter(parameter -> parameter.hint().range() != null)
        .toList();
  }

  /** The model in each of the groups that its dropdowns offer. */
  List<Built> inEveryGroup() {
    return ParameterSection.of(outcome).stream()
        .filter(section -> section.call() != null)
        .flatMap(
            section ->
                section.call().groups().stream().map(group -> inGroup(section.group(), group)))
        .toList();
  }

  @Override
  public String toString() {
    return outcome.request().main().getFileName() + " " + options().values() + options().groups();
  }
}
