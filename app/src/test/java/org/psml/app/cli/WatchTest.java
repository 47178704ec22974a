package org.psml.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class WatchTest {
  private static final String MODEL =
      """
      public class Bar extends ShapeGrammar {
        public static void main(String[] args) {
          rules { bar::useAttributes("in/sizes.properties", usual) I(box, {@length, @depth, 1}){terminal}; }
        }
      }
      """;

  @TempDir Path folder;
  private final StringWriter err = new StringWriter();
  private Path model;
  private Path sizes;
  private Path table;
  private Thread watching;

  @BeforeEach
  void start() throws Exception {
    model = Files.writeString(folder.resolve("Bar.psm"), MODEL);
    sizes = Files.createDirectory(folder.resolve("in")).resolve("sizes.properties");
    Files.writeString(sizes, length(2));
    table = folder.resolve("out/bar.csv");
    String[] args = {"run", model.toString(), "--watch", "-Ddepth=1", "-o", table.toString()};
    watching =
        new Thread(
            () ->
                CommandLineApp.execute(
                    args, new PrintWriter(new StringWriter()), new PrintWriter(err), file -> 0));
    watching.start();
    awaitVolume(2);
  }

  @AfterEach
  void stop() throws InterruptedException {
    watching.interrupt();
    watching.join();
  }

  private static String length(int length) {
    return "attributes usual { length = " + length + "; depth = 9; }";
  }

  private void awaitVolume(int volume) throws Exception {
    while (!Files.exists(table)
        || !Files.readString(table).endsWith("bar,solid,1," + volume + "\n")) {
      Thread.sleep(10);
    }
  }

  private void awaitMessage(String words) throws InterruptedException {
    while (!err.toString().contains(words)) {
      Thread.sleep(10);
    }
    err.getBuffer().setLength(0);
  }

  @Test
  void aBrokenSaveIsReportedAndLeavesTheOutputUntilItIsMended() throws Exception {
    Files.writeString(model, MODEL.replace("{terminal}", "{termin"));
    awaitMessage("Bar.psm:3:");
    assertThat(table).content().endsWith(",2\n");
    Files.writeString(model, MODEL.replace(", 1})", ", 3})"));
    awaitVolume(6);
  }

  @Test
  void savesByRenameAreFollowedAgainAndAgain() throws Exception {
    for (int length = 3; length < 6; length++) {
      Files.move(
          Files.writeString(folder.resolve("draft"), length(length)),
          sizes,
          StandardCopyOption.ATOMIC_MOVE);
      awaitVolume(length);
    }
  }

  @Test
  void aFileOrItsFolderMayGoAndComeBack() throws Exception {
    Files.delete(model);
    awaitMessage("Bar.psm cannot be read");
    Files.delete(sizes);
    Files.delete(sizes.getParent());
    Files.writeString(model, MODEL);
    awaitMessage("sizes.properties");
    Files.createDirectory(sizes.getParent());
    Files.writeString(sizes, length(7));
    awaitVolume(7);
  }

  @Test
  void theLastOfAFloodOfSavesIsTheOneWritten() throws Exception {
    for (int length = 10; length <= 99; length++) {
      Files.writeString(sizes, length(length));
      Thread.sleep(length % 20);
    }
    awaitVolume(99);
  }

  @Test
  void anOptionThatStopsFittingOrAFailedWriteDoesNotEndIt() throws Exception {
    Files.writeString(model, MODEL.replace("@depth", "1"));
    Files.writeString(sizes, "attributes usual { length = 2; }");
    awaitMessage("no field or attribute 'depth'");
    Files.delete(table);
    Files.createDirectory(table);
    Files.writeString(sizes, length(4));
    awaitMessage("cannot write");
    Files.delete(table);
    Files.writeString(sizes, length(5));
    awaitVolume(5);
  }

  @Test
  void anOptionThatIsWrongAtTheStartIsAWrongCall() {
    assertThat(Call.of("run", model, "--watch", "-Dlenght=1").status()).isEqualTo(2);
  }
}
