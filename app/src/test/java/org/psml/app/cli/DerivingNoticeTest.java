package org.psml.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.psml.engine.base.Cancellation;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Request;

class DerivingNoticeTest {
  private static final String PLATE =
      """
      public class Plate extends ShapeGrammar {
          public static void main(String[] args) {
              rules {
                  start :: I(box, {3, 0.2, 1}) {blank};
                  blank :: {plate, row};
                  row :: repeat(x, {1}) {cell};
                  cell :: I(cylinder, {0.3, 1}) {hole};
                  plate :: {terminal};
                  hole :: {};
              }
              terminals("plate").geometricBoolean(instances("hole"), "-");
          }
      }
      """;

  @Test
  @Timeout(60)
  void countsTheBooleansSinceItBegan(@TempDir Path folder) throws IOException {
    Request request = Request.of(Files.writeString(folder.resolve("Plate.psm"), PLATE));
    PipedWriter err = new PipedWriter();
    BufferedReader lines = new BufferedReader(new PipedReader(err, 1 << 20));
    ConsoleReporter report =
        new ConsoleReporter(new PrintWriter(Writer.nullWriter()), new PrintWriter(err, true));
    Engine engine = new Engine();
    DerivingNotice notice = new DerivingNotice(engine, report, Duration.ofMillis(20));
    try (engine;
        notice) {
      assertThat(lines.readLine()).matches("psml: deriving, \\d+ s");
      engine.run(request, new Cancellation());
      assertThat(lines.lines().filter(line -> line.contains("Boolean")).findFirst().orElseThrow())
          .matches("psml: deriving, \\d+ s, 3 Booleans begun");
    }
  }
}
