package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psml.engine.project.Sandbox.main;
import static org.psml.engine.project.Sandbox.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.input.Options;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Element;

@Timeout(60)
class FileWatchTest {
  @TempDir Path folder;
  private final Engine engine = new Engine();
  private final Semaphore changes = new Semaphore(0);
  private final FileWatch watch = new FileWatch(changes::release);

  @AfterEach
  void close() {
    watch.close();
    engine.close();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Result run() {
    return new Result(
        watch.over(engine).apply(Request.of(folder.resolve("M.psm")), new Cancellation()));
  }

  private boolean staysQuiet() throws InterruptedException {
    return !changes.tryAcquire(400, TimeUnit.MILLISECONDS);
  }

  @Test
  void aSaveThatKeepsLengthAndTimeIsSeen() throws Exception {
    Path file = write("M.psm", model(main("print(1);")));
    FileTime time = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(file, time);
    run();
    assertThat(staysQuiet()).isTrue();
    Files.setLastModifiedTime(write("M.psm", model(main("print(2);"))), time);
    changes.acquire();
    assertThat(run().output()).containsExactly("2");
  }

  @Test
  void aMissingMaterialFileThatAppearsIsSeen() throws Exception {
    write("M.psm", model(main("rules { a::{loadModel(\"parts/t.obj\")}; }")));
    write("parts/t.obj", "mtllib t.mtl\nusemtl red\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    run();
    run();
    write("parts/t.mtl", "newmtl red\nKd 1 0 0\n");
    changes.acquire();
    Element element = run().elements().get(0);
    assertThat(element.surfaces(element.solid().mesh(8)).get(0).material().baseColour())
        .isEqualTo(Colour.of(1, 0, 0));
  }

  @Test
  void onlyFilesInUseOrKeptAreWatched() throws Exception {
    write(
        "Other.psm",
        "public class Other extends ShapeGrammar { public static int one() { return 1; } }");
    write("M.psm", model(main("print(Other.one());")));
    assertThat(run().output()).containsExactly("1");
    write("M.psm", model(main("print(2);")));
    changes.acquire();
    watch.keep(Set.of(folder.resolve("notes.txt")));
    run();
    while (!staysQuiet()) {
      run();
    }
    write("Other.psm", "broken");
    assertThat(staysQuiet()).isTrue();
    write("notes.txt", "new");
    changes.acquire();
  }

  @Test
  void aFileThatChangesWhileTheFirstRunIsStillAtWorkIsSeen() throws Exception {
    write("n.properties", "attributes a { n = 0; }");
    write(
        "M.psm",
        model(
            main("rules { a::useAttributes(n.properties, a){spin()}; }")
                + "void spin() { while (@n == 0) { Math.sin(1); } print(@n); rules { b::{terminal}; } }"));
    Request request = Request.of(folder.resolve("M.psm")).with(Options.DEFAULT.withLimits(100));

    Cancellation cancellation = new Cancellation();
    CompletableFuture<Outcome> first =
        CompletableFuture.supplyAsync(() -> watch.over(engine).apply(request, cancellation));
    do {
      write("n.properties", "attributes a { n = 0; }");
    } while (staysQuiet());
    assertThat(first).isNotDone();
    write("n.properties", "attributes a { n = 1; }");
    cancellation.cancel();
    assertThat(run().output()).containsExactly("1.0");
  }
}
