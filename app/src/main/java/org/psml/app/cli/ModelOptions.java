package org.psml.app.cli;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.SourceError;
import org.psml.engine.derive.input.Options;
import org.psml.engine.syntax.Literal;
import picocli.CommandLine.Option;

/** The options that change what is derived. */
final class ModelOptions {

  private static final Pattern REDIRECT = Pattern.compile("(?:(.+):)?([^:=]+)=([^:=]+)");

  @Option(
      names = "-D",
      paramLabel = "NAME=VALUE",
      description = "Set an attribute (tile.width) or a field (height, Tower.height).")
  private List<String> definitions = new ArrayList<>();

  @Option(
      names = "--group",
      paramLabel = "[FILE:]OLD=NEW",
      description = "Load the attribute group NEW wherever OLD is asked for.")
  private List<String> redirects = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "The seed of Math.random (default: 0).")
  private long seed = Options.DEFAULT.seed();

  @Option(
      names = "--segments",
      paramLabel = "N",
      description = "Sides to a full turn of a curved mesh (default: 64).")
  private int segments = Options.DEFAULT.segments();

  @Option(
      names = "--limits",
      paramLabel = "N",
      description = "Allow N times the usual terminals, loop steps, depth and output (default: 1).")
  private int limits = Options.DEFAULT.limits();

  Options options() {
    Options options =
        new Options(
            seed,
            segments,
            Map.of(),
            redirects.stream().map(ModelOptions::redirect).toList(),
            limits);
    for (String definition : definitions) {
      String[] parts = definition.split("=", 2);
      if (parts.length < 2) {
        throw new InvalidOptionException("-D takes NAME=VALUE, not '" + definition + "'", null);
      }
      try {
        options = options.with(name(parts[0]), Literal.parse(parts[1]));
      } catch (SourceError error) {
        throw new InvalidOptionException(
            "-D " + definition + ": " + error.getMessage(), error.diagnostic().hint());
      }
    }
    return options;
  }

  static String name(String text) {
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
  }

  private static Options.Redirect redirect(String text) {
    Matcher parts = REDIRECT.matcher(text);
    if (!parts.matches()) {
      throw new InvalidOptionException(
          "--group takes OLD=NEW or FILE:OLD=NEW, not '" + text + "'", null);
    }
    return new Options.Redirect(parts.group(1), name(parts.group(2)), name(parts.group(3)));
  }
}
