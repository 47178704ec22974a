package org.psml.engine.pull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.model.Branch;
import org.psml.engine.model.Lineage;
import org.psml.engine.project.Outcome;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.Literal;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Stmt;
import org.psml.engine.tune.Lexeme;
import org.psml.engine.tune.Literals;
import org.psml.engine.tune.Parameter;
import org.psml.engine.tune.ParameterSection;
import org.psml.engine.tune.TrialRequests;

/**
 * Lists the numbers that might move an element, the likeliest first. These are what was read on the
 * way to it: by its rules, by the methods that hold them, and by the fields that those name. Other
 * named values come last, since a Boolean may have brought them in.
 */
final class CandidateFinder {
  private static final int MOST_LITERALS = 60;

  private final Outcome outcome;
  private final TrialRequests trials;
  private final Map<Source, List<Lexeme>> tokens = new HashMap<>();
  private final Set<String> words = new LinkedHashSet<>();
  private final Set<Span> literals = new LinkedHashSet<>();
  private final Set<Span> seen = new HashSet<>();

  private CandidateFinder(Outcome outcome) {
    this.outcome = outcome;
    trials = new TrialRequests(outcome);
  }

  static List<Candidate> of(Outcome outcome, List<ParameterSection> sections, Lineage lineage) {
    CandidateFinder finder = new CandidateFinder(outcome);
    List<Span> rules = new ArrayList<>();
    for (Branch branch : lineage.branches()) {
      outcome.locate(branch.node().origin().site()).ifPresent(span -> rules.add(0, span));
    }
    rules.forEach(finder::read);
    rules.forEach(finder::readAround);
    return finder.candidates(ParameterSection.sliders(sections));
  }

  private Optional<ClassFile> classOf(Span span) {
    return outcome.classes().stream()
        .filter(file -> file.source().path().equals(span.source().path()))
        .findFirst();
  }

  /** The statements of the method that holds a rule, but for its other rules. */
  private void readAround(Span rule) {
    for (ClassFile.Method method : classOf(rule).map(ClassFile::methods).orElse(List.of())) {
      Span body = method.body().span();
      if (method.name().span().start() <= rule.start() && rule.end() <= body.end()) {
        int from = body.start();
        for (Stmt.Rules block : method.blocks()) {
          read(body.source().span(from, Math.max(from, block.span().start())));
          from = block.span().end();
        }
        read(body.source().span(from, body.end()));
      }
    }
  }

  private void read(Span span) {
    if (!seen.add(span)) {
      return;
    }
    List<Lexeme> all = tokens.computeIfAbsent(span.source(), Lexeme::code);
    for (int i = Lexeme.before(all, span.start()) + 1;
        i < all.size() && all.get(i).end() <= span.end();
        i++) {
      Lexeme token = all.get(i);
      if (token.text().matches("\\d*\\.?\\d+")) {
        if (!Storage.isShipped(span.source().path())) {
          literals.add(span.source().span(token.start(), token.end()));
        }
      } else if (words.add(token.text().replace("@", ""))) {
        readField(token.text(), span);
      }
    }
  }

  private void readField(String name, Span namer) {
    for (ClassFile.Field field : classOf(namer).map(ClassFile::fields).orElse(List.of())) {
      Expr initial = field.variable().initial();
      boolean isComputed =
          initial != null
              && !(Literals.parse(initial.span().text()).orElse(null) instanceof Literal.OfNumber);
      if (initial != null && isComputed && field.variable().name().text().equals(name)) {
        read(initial.span());
      }
    }
  }

  private List<Candidate> candidates(Map<String, Parameter> sliders) {
    List<String> order = List.copyOf(words);
    List<Candidate> read = new ArrayList<>();
    List<Candidate> others = new ArrayList<>();
    sliders.entrySet().stream()
        .sorted(Comparator.comparingInt(slider -> order.indexOf(slider.getValue().name())))
        .forEach(
            slider ->
                (words.contains(slider.getValue().name()) ? read : others)
                    .add(named(slider.getKey(), slider.getValue())));
    read.addAll(others);
    literals.stream().limit(MOST_LITERALS).map(this::literal).forEach(read::add);
    read.removeIf(candidate -> Double.isNaN(candidate.value()));
    return read;
  }

  private Candidate named(String title, Parameter parameter) {
    return new Candidate(
        title,
        parameter.file(),
        true,
        trials.valueOf(parameter),
        parameter.whole(),
        parameter.hint().range(),
        value -> trials.with(parameter, value));
  }

  private Candidate literal(Span span) {
    return new Candidate(
        "the number at " + span,
        span.source().path(),
        false,
        Double.parseDouble(span.text()),
        false,
        null,
        value -> trials.with(span, value));
  }
}
