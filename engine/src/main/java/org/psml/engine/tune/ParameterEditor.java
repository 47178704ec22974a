package org.psml.engine.tune;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.syntax.Literal;

/**
 * Reads and sets the values of controls in the text. What it cannot find there, it leaves alone.
 */
public final class ParameterEditor {
  private static final int MOST_OUTLINES = 64;
  private static final Pattern GROUP_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*");

  private final TextBuffers buffers;
  private final LoadingCache<Source, ClassTextIndex> classes = outlines(this::outline);
  private final LoadingCache<Source, AttributeTextIndex> groups = outlines(AttributeTextIndex::new);
  private String lastText = "";
  private List<Lexeme> lastTokens = List.of();

  public ParameterEditor(TextBuffers buffers) {
    this.buffers = buffers;
  }

  private static <T> LoadingCache<Source, T> outlines(Function<Source, T> reader) {
    return Caffeine.newBuilder()
        .executor(Runnable::run)
        .maximumSize(MOST_OUTLINES)
        .build(reader::apply);
  }

  /** A new text is mostly the last one after a keystroke, so its tokens are found from those. */
  private ClassTextIndex outline(Source source) {
    lastTokens = IncrementalLexer.of(lastText, lastTokens, source);
    lastText = source.text();
    return new ClassTextIndex(source, lastTokens);
  }

  /** A parameter's value in the text as it is now; empty if that is no literal. */
  public Optional<Literal> value(Parameter parameter) {
    return valueIn(currentSource(parameter.file()), parameter);
  }

  /** Whether a parameter has another value than in the saved file. */
  public boolean isChanged(Parameter parameter) {
    Optional<Literal> saved = valueIn(savedSource(parameter.file()), parameter);
    return saved.isPresent()
        && value(parameter).filter(now -> !now.equals(saved.get())).isPresent();
  }

  /**
   * Sets a value. An inherited attribute gets an entry in the group in force, so that the group it
   * comes from stays as it is.
   *
   * @param gesture as for {@link TextBuffers#change}
   */
  public void set(Parameter parameter, Literal value, @Nullable Object gesture) {
    Source source = currentSource(parameter.file());
    Span old = valueSpan(source, parameter);
    if (old != null && valueIn(source, parameter).filter(now -> !now.equals(value)).isPresent()) {
      String spelled = Literals.toSourceText(value, old.text(), parameter.whole());
      buffers.change(Map.of(parameter.file(), withValue(source, parameter, old, spelled)), gesture);
    }
  }

  /** Gives the parameters of one file their saved values again. */
  public void revert(List<Parameter> parameters) {
    if (!parameters.isEmpty()) {
      buffers.change(Map.of(parameters.get(0).file(), reverted(parameters)), null);
    }
  }

  /** The group that a call asks for in the text as it is now. */
  public Optional<String> group(GroupCall call) {
    return use(call).map(ClassTextIndex.Use::groupName);
  }

  /** Makes a call ask for another group. */
  public void swap(GroupCall call, String group) {
    buffers.change(swapped(call, group), null);
  }

  /** Why a new group in a section's file cannot have a name; empty if it can. */
  public Optional<String> groupNameError(ParameterSection section, String name) {
    if (!GROUP_NAME.matcher(name).matches()) {
      return Optional.of("Use letters and digits, starting with a letter.");
    }
    return groups.get(currentSource(section.file())).has(name)
        ? Optional.of("There is a group of this name already.")
        : Optional.empty();
  }

  /**
   * Moves a section's unsaved values into a new group that extends its own, and loads that instead.
   */
  public void saveAsGroup(ParameterSection section, String name) {
    StringBuilder text = new StringBuilder(reverted(section.parameters()).stripTrailing());
    text.append("\n\nattributes ").append(name).append(" extends ").append(section.group());
    text.append(" {\n");
    for (Parameter parameter : section.parameters()) {
      Span value = valueSpan(currentSource(parameter.file()), parameter);
      if (value != null && isChanged(parameter)) {
        text.append("    ")
            .append(parameter.name())
            .append(" = ")
            .append(value.text())
            .append(";\n");
      }
    }
    Map<Path, String> texts = new LinkedHashMap<>();
    texts.put(section.file(), text.append("}\n").toString());
    if (section.call() != null) {
      texts.putAll(swapped(section.call(), name));
    }
    buffers.change(texts, null);
  }

  private Optional<ClassTextIndex.Use> use(GroupCall call) {
    return classes.get(currentSource(call.file())).uses().stream()
        .skip(call.index())
        .findFirst()
        .filter(use -> use.symbol().equals(call.symbol()) && !use.group().text().isEmpty());
  }

  private Map<Path, String> swapped(GroupCall call, String group) {
    Span old = use(call).map(ClassTextIndex.Use::group).orElse(null);
    if (old == null) {
      return Map.of();
    }
    boolean bare = !old.text().startsWith("\"") && isPlainName(group, old.source());
    return Map.of(call.file(), SpanReplacer.of(old, bare ? group : '"' + group + '"'));
  }

  /** Whether a word, written bare, could be taken neither for a keyword nor for a field. */
  private boolean isPlainName(String word, Source source) {
    List<Lexeme> tokens = Lexeme.code(new Source(source.path(), word));
    return tokens.size() == 1
        && tokens.get(0).kind() == Highlighter.Kind.NAME
        && classes.get(source).field(word) == null;
  }

  private String reverted(List<Parameter> parameters) {
    Path file = parameters.get(0).file();
    Source saved = savedSource(file);
    Source source = currentSource(file);
    for (Parameter parameter : parameters) {
      Span old = valueSpan(source, parameter);
      Span original = valueSpan(saved, parameter);
      if (old != null && original != null && isChanged(parameter)) {
        AttributeTextIndex.Entry own = ownEntry(source, parameter);
        String text =
            own != null && ownEntry(saved, parameter) == null
                ? groups.get(source).without(own)
                : withValue(source, parameter, old, original.text());
        source = new Source(file, text);
      }
    }
    return source.text();
  }

  private String withValue(Source source, Parameter parameter, Span old, String spelled) {
    return parameter.group() != null && ownEntry(source, parameter) == null
        ? groups.get(source).withEntry(parameter.group(), parameter.name(), spelled)
        : SpanReplacer.value(old, spelled);
  }

  private AttributeTextIndex.@Nullable Entry ownEntry(Source source, Parameter parameter) {
    return parameter.group() == null
        ? null
        : groups.get(source).own(parameter.group(), parameter.name());
  }

  private @Nullable Span valueSpan(Source source, Parameter parameter) {
    if (parameter.group() == null) {
      return classes.get(source).field(parameter.name());
    }
    AttributeTextIndex.Entry entry =
        groups.get(source).inForce(parameter.group(), parameter.name());
    return entry == null ? null : entry.value();
  }

  private Optional<Literal> valueIn(Source source, Parameter parameter) {
    return Optional.ofNullable(valueSpan(source, parameter))
        .map(Span::text)
        .flatMap(parameter.group() == null ? ClassTextIndex::literal : Literals::parse);
  }

  private Source currentSource(Path file) {
    return new Source(file, buffers.text(file));
  }

  private Source savedSource(Path file) {
    return new Source(file, buffers.savedText(file));
  }
}
