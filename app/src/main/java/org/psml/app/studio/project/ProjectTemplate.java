package org.psml.app.studio.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.psml.engine.base.Storage;

/** A start for a new project. */
public enum ProjectTemplate {
  BLOCK("A Single Block", "Block.psm"),
  HOUSE("A House with Attributes", "House.psm", "house.properties");

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // made by List.of
  private final List<String> files;

  ProjectTemplate(String title, String... files) {
    this.title = title;
    this.files = List.of(files);
  }

  public String title() {
    return title;
  }

  /** The texts by file name, for a class of a given name, which comes first. */
  Map<String, String> texts(String className) {
    Map<String, String> texts = new LinkedHashMap<>();
    String ownName = Storage.stem(Path.of(files.get(0)));
    texts.put(
        className + ".psm", read(files.get(0)).replace("class " + ownName, "class " + className));
    files.stream().skip(1).forEach(file -> texts.put(file, read(file)));
    return texts;
  }

  /** A name for a class that is close to some words. */
  static String className(String words) {
    String joined =
        Pattern.compile("[\\p{L}\\p{Nd}_]+")
            .matcher(words)
            .results()
            .map(
                word ->
                    word.group().substring(0, 1).toUpperCase(Locale.ROOT)
                        + word.group().substring(1))
            .collect(Collectors.joining());
    return joined.matches("\\p{L}.*") ? joined : "Model" + joined;
  }

  private static String read(String file) {
    try (InputStream stream =
        requireNonNull(ProjectTemplate.class.getResourceAsStream("templates/" + file))) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
