package org.psml.engine.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.psml.engine.assist.edit.RenameResult;
import org.psml.engine.assist.manual.HelpText;
import org.psml.engine.assist.resolve.Workspace;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
import org.psml.engine.derive.input.Options;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.project.TextFile;
import org.psml.engine.tune.Lexeme;

/** A project in buffers with an assistant. In a file's text, {@code ¦} marks the caret. */
public final class AssistFixture {
  private final Path folder;
  private final Map<Path, String> texts = new LinkedHashMap<>();
  final Assistant assistant = new Assistant(() -> texts);
  TokenizedSource source;
  int caret;

  public AssistFixture(Path folder) {
    this.folder = folder;
  }

  /** All model and attribute files of the examples and of std. */
  static List<Source> samples() throws IOException {
    List<Source> sources = new ArrayList<>();
    for (String top : List.of("../example-projects", "src/main/resources")) {
      try (Stream<Path> files = Files.walk(Path.of(top).toRealPath())) {
        for (Path file : files.sorted().toList()) {
          boolean isBuilt = Path.of(top).toRealPath().relativize(file).startsWith("target");
          if (!isBuilt && (Lexeme.isModelFile(file) || Workspace.isAttributeFile(file))) {
            sources.add(new Source(file, TextFile.read(file).text()));
          }
        }
      }
    }
    return sources;
  }

  public AssistFixture put(String name, String marked) {
    String text = marked.replace("¦", "");
    texts.put(folder.resolve(name), text);
    if (marked.contains("¦")) {
      source = new TokenizedSource(new Source(folder.resolve(name), text));
      caret = marked.indexOf('¦');
    }
    return this;
  }

  public AssistFixture members(String members) {
    return put(
        "M.psm", "import std.*;\npublic class M extends ShapeGrammar {\n" + members + "\n}\n");
  }

  public AssistFixture main(String statements) {
    return members("public static void main(String[] args) {\n" + statements + "\n}");
  }

  public AssistFixture rules(String rules) {
    return main("rules {\n" + rules + "\n}");
  }

  String text(String name) {
    return texts.get(folder.resolve(name));
  }

  /** Runs M, which must be sound, and shows the assistant the outcome. */
  Outcome run() {
    try (Engine engine = new Engine()) {
      return run(engine);
    }
  }

  Outcome run(Engine engine) {
    Outcome outcome =
        engine.run(
            new Request(folder.resolve("M.psm"), Map.copyOf(texts), Options.DEFAULT),
            new Cancellation());
    assertThat(outcome.diagnostics()).noneMatch(Diagnostic::isError);
    assistant.show(outcome);
    return outcome;
  }

  /** The signature at the caret, with the caret's argument in square brackets. */
  String signature() {
    return assistant
        .signature(source, caret)
        .map(one -> one.before() + "[" + one.argument() + "]" + one.after())
        .orElse("");
  }

  /** What each proposal would write. */
  public List<String> proposed() {
    return assistant.complete(source, caret).all().stream().map(Proposals.Proposal::text).toList();
  }

  public HelpText help() {
    return assistant
        .hover(source, caret)
        .orElseThrow(() -> new AssertionError("no help in " + source.source().text()))
        .help();
  }

  /** The definition's file and its line, with the name in brackets; empty if there is none. */
  String definition() {
    return assistant.definition(source, caret).map(AssistFixture::shown).orElse("");
  }

  private static String shown(Span span) {
    Span line = span.wholeLine();
    String text = span.source().text();
    return span.source().name()
        + ": "
        + (text.substring(line.start(), span.start())
                + "["
                + span.text()
                + "]"
                + text.substring(span.end(), line.end()))
            .strip();
  }

  RenameResult rename(String name) {
    RenameResult result = assistant.rename(source, caret, name);
    texts.putAll(result.texts());
    return result;
  }
}
