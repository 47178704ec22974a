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
public final class Tuner {
  private static final int MOST_OUTLINES = 64;
  private static final Pattern GROUP_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*");

  private final Buffers buffers;
  private final LoadingCache<Source, ClassOutline> classes = outlines(this::outline);
  private final LoadingCache<Source, GroupOutline> groups = outlines(GroupOutline::new);
  private String lastText = "";
  private List<Lexeme> lastTokens = List.of();

  public Tuner(Buffers buffers) {
    this.buffers = buffers;
  }

  private static <T> LoadingCache<Source, T> outlines(Function<Source, T> reader) {
    return Caffeine.newBuilder()
        .executor(Runnable::run)
        .maximumSize(MOST_OUTLINES)
        .build(reader::apply);
  }

  /** A new text is mostly the last one after a keystroke, so its tokens are found from those. */
  private ClassOutline outline(Source source) {
    lastTokens = Relexing.of(lastText, lastTokens, source);
    lastText = source.text();
    return new ClassOutline(source, lastTokens);
  }

  /** A knob's value in the text as it is now; empty if that is no literal. */
  public Optional<Literal> value(Knob knob) {
    return valueIn(now(knob.file()), knob);
  }

  /** Whether a knob has another value than in the saved file. */
  public boolean isChanged(Knob knob) {
    Optional<Literal> saved = valueIn(saved(knob.file()), knob);
    return saved.isPresent() && value(knob).filter(now -> !now.equals(saved.get())).isPresent();
  }

  /**
   * Sets a value. An inherited attribute gets an entry in the group in force, so that the group it
   * comes from stays as it is.
   *
   * @param gesture as for {@link Buffers#change}
   */
  public void set(Knob knob, Literal value, @Nullable Object gesture) {
    Source source = now(knob.file());
    Span old = place(source, knob);
    if (old != null && valueIn(source, knob).filter(now -> !now.equals(value)).isPresent()) {
      String spelled = Literals.spell(value, old.text(), knob.whole());
      buffers.change(Map.of(knob.file(), written(source, knob, old, spelled)), gesture);
    }
  }

  /** Gives the knobs of one file their saved values again. */
  public void revert(List<Knob> knobs) {
    if (!knobs.isEmpty()) {
      buffers.change(Map.of(knobs.get(0).file(), reverted(knobs)), null);
    }
  }

  /** The group that a call asks for in the text as it is now. */
  public Optional<String> group(GroupCall call) {
    return use(call).map(ClassOutline.Use::groupName);
  }

  /** Makes a call ask for another group. */
  public void swap(GroupCall call, String group) {
    buffers.change(swapped(call, group), null);
  }

  /** Why a new group in a section's file cannot have a name; empty if it can. */
  public Optional<String> objectionTo(Section section, String name) {
    if (!GROUP_NAME.matcher(name).matches()) {
      return Optional.of("Use letters and digits, starting with a letter.");
    }
    return groups.get(now(section.file())).has(name)
        ? Optional.of("There is a group of this name already.")
        : Optional.empty();
  }

  /**
   * Moves a section's unsaved values into a new group that extends its own, and loads that instead.
   */
  public void saveAsGroup(Section section, String name) {
    StringBuilder text = new StringBuilder(reverted(section.knobs()).stripTrailing());
    text.append("\n\nattributes ").append(name).append(" extends ").append(section.group());
    text.append(" {\n");
    for (Knob knob : section.knobs()) {
      Span value = place(now(knob.file()), knob);
      if (value != null && isChanged(knob)) {
        text.append("    ").append(knob.name()).append(" = ").append(value.text()).append(";\n");
      }
    }
    Map<Path, String> texts = new LinkedHashMap<>();
    texts.put(section.file(), text.append("}\n").toString());
    if (section.call() != null) {
      texts.putAll(swapped(section.call(), name));
    }
    buffers.change(texts, null);
  }

  private Optional<ClassOutline.Use> use(GroupCall call) {
    return classes.get(now(call.file())).uses().stream()
        .skip(call.index())
        .findFirst()
        .filter(use -> use.symbol().equals(call.symbol()) && !use.group().text().isEmpty());
  }

  private Map<Path, String> swapped(GroupCall call, String group) {
    Span old = use(call).map(ClassOutline.Use::group).orElse(null);
    if (old == null) {
      return Map.of();
    }
    boolean bare = !old.text().startsWith("\"") && isPlainName(group, old.source());
    return Map.of(call.file(), Splice.of(old, bare ? group : '"' + group + '"'));
  }

  /** Whether a word, written bare, could be taken neither for a keyword nor for a field. */
  private boolean isPlainName(String word, Source source) {
    List<Lexeme> tokens = Lexeme.code(new Source(source.path(), word));
    return tokens.size() == 1
        && tokens.get(0).kind() == Highlighter.Kind.NAME
        && classes.get(source).field(word) == null;
  }

  private String reverted(List<Knob> knobs) {
    Path file = knobs.get(0).file();
    Source saved = saved(file);
    Source source = now(file);
    for (Knob knob : knobs) {
      Span old = place(source, knob);
      Span original = place(saved, knob);
      if (old != null && original != null && isChanged(knob)) {
        GroupOutline.Entry own = ownEntry(source, knob);
        String text =
            own != null && ownEntry(saved, knob) == null
                ? groups.get(source).without(own)
                : written(source, knob, old, original.text());
        source = new Source(file, text);
      }
    }
    return source.text();
  }

  private String written(Source source, Knob knob, Span old, String spelled) {
    return knob.group() != null && ownEntry(source, knob) == null
        ? groups.get(source).withEntry(knob.group(), knob.name(), spelled)
        : Splice.value(old, spelled);
  }

  private GroupOutline.@Nullable Entry ownEntry(Source source, Knob knob) {
    return knob.group() == null ? null : groups.get(source).own(knob.group(), knob.name());
  }

  private @Nullable Span place(Source source, Knob knob) {
    if (knob.group() == null) {
      return classes.get(source).field(knob.name());
    }
    GroupOutline.Entry entry = groups.get(source).inForce(knob.group(), knob.name());
    return entry == null ? null : entry.value();
  }

  private Optional<Literal> valueIn(Source source, Knob knob) {
    return Optional.ofNullable(place(source, knob))
        .map(Span::text)
        .flatMap(knob.group() == null ? ClassOutline::literal : Literals::parse);
  }

  private Source now(Path file) {
    return new Source(file, buffers.text(file));
  }

  private Source saved(Path file) {
    return new Source(file, buffers.savedText(file));
  }
}
