package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.Wording;
import org.psml.engine.derive.context.WorkReport;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;

/** An outcome, with the questions that tests ask of it. */
public record Result(Outcome outcome) {
  public Model model() {
    assertThat(outcome.model()).as("the model, despite %s", messages()).isNotNull();
    return outcome.model();
  }

  public List<String> output() {
    model();
    return outcome.output();
  }

  public List<String> messages() {
    return outcome.diagnostics().stream().map(Result::describe).toList();
  }

  private static String describe(Diagnostic problem) {
    return problem.span()
        + " "
        + problem.severity()
        + " "
        + problem.message()
        + " / "
        + problem.hint()
        + " / "
        + problem.chain().stream()
            .map(entry -> entry.name() + "@" + entry.span() + "x" + entry.times())
            .toList();
  }

  public Diagnostic error() {
    assertThat(outcome.model()).isNull();
    return outcome.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
  }

  /** The rows, as "label kind count volume". */
  public List<String> rows() {
    return model().statistics().rows().stream()
        .map(
            row ->
                row.label()
                    + " "
                    + row.kind().word()
                    + " "
                    + row.count()
                    + " "
                    + Wording.number(row.volume()))
        .toList();
  }

  public List<Element> elements() {
    List<Element> elements = new ArrayList<>();
    model().root().elements().forEach(elements::add);
    return elements;
  }

  /** The elements, as "label x y z" of their centres. */
  public List<String> places() {
    return elements().stream().map(e -> e.label() + " " + plain(e.pose().origin())).toList();
  }

  /** The elements, as "label sx sy sz". */
  public List<String> sizes() {
    return elements().stream().map(e -> e.label() + " " + plain(e.solid().size())).toList();
  }

  private static String plain(Vec3 v) {
    return Stream.of(v.x(), v.y(), v.z())
        .map(d -> Wording.number(Math.round(d * 1e6) / 1e6))
        .collect(Collectors.joining(" "));
  }

  /** How often each symbol and method ran. */
  public Map<String, Long> ran() {
    return outcome.work().rules().stream()
        .filter(rule -> rule.runs() > 0)
        .collect(Collectors.toMap(WorkReport.RuleWork::name, WorkReport.RuleWork::runs, Long::sum));
  }

  /** All that a user could observe, to the last bit. */
  List<Object> everything() {
    List<Object> all = new ArrayList<>(List.of(messages(), outcome.output()));
    if (outcome.model() != null) {
      all.add(model().statistics());
      all.add(
          outcome.groups().stream().map(group -> group.file().source() + group.name()).toList());
      for (Element element : elements()) {
        Hasher hasher = new Hasher();
        element.solid().addTo(hasher);
        all.add(
            List.of(
                element.label(),
                hasher.digest(),
                element.pose(),
                element.material(),
                element.isVoid()));
      }
    }
    return all;
  }
}
