package org.psml.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.input.Options;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.model.Element;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.examples.Examples;

/** A copy of an example, whose texts are edited in buffers. */
final class Project {
  private static final int NODES_IN_ALL = 120_000;
  private static final int NODES_PER_CUT = 20;

  final Path main;
  final Map<Path, String> texts = new TreeMap<>();
  Options options = Options.DEFAULT;

  Project(Examples.Example example, Path parent) throws IOException {
    main = example.copyTo(parent);
    try (Stream<Path> files = Files.walk(main.getParent())) {
      for (Path file :
          files.filter(each -> each.toString().matches(".*\\.(psm|properties)")).toList()) {
        texts.put(file, Files.readString(file));
      }
    }
  }

  Outcome run(Engine engine, Cancellation cancellation) {
    return engine.run(new Request(main, Map.copyOf(texts), options), cancellation);
  }

  Path anyFile(Random random) {
    return List.copyOf(texts.keySet()).get(random.nextInt(texts.size()));
  }

  /** Replaces one random match of a pattern in one file. */
  void replace(Path file, String pattern, Random random, UnaryOperator<String> change) {
    String text = texts.get(file);
    List<MatchResult> matches = Pattern.compile(pattern).matcher(text).results().toList();
    if (!matches.isEmpty()) {
      MatchResult match = matches.get(random.nextInt(matches.size()));
      texts.put(
          file,
          text.substring(0, match.start())
              + change.apply(match.group())
              + text.substring(match.end()));
    }
  }

  /** One random match of a pattern in any file, or "x". */
  String anyMatch(String pattern, Random random) {
    List<String> matches =
        Pattern.compile(pattern)
            .matcher(String.join("\n", texts.values()))
            .results()
            .map(MatchResult::group)
            .toList();
    return matches.isEmpty() ? "x" : matches.get(random.nextInt(matches.size()));
  }

  /**
   * How many edits to make of a model: {@code most} of a small one, and fewer the more nodes and
   * cut solids it has, so that each example takes about as long.
   */
  static int edits(Outcome first, int least, int most) {
    long weight = first.work().derived() + first.work().reused() / NODES_PER_CUT;
    for (Element element : first.model().root().elements()) {
      weight += element.solid() instanceof MeshSolid ? NODES_PER_CUT : 0;
    }
    return effort() * (int) Math.max(least, Math.min(most, NODES_IN_ALL / weight));
  }

  /** How many times as much work a property test does: {@code -Dpsml.effort=20}. */
  static int effort() {
    return Integer.getInteger("psml.effort", 1);
  }
}
