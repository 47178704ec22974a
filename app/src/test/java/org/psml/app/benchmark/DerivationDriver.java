package org.psml.app.benchmark;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.psml.engine.api.Psml;

/**
 * For each number of seconds on its input, derives a model afresh for so long, and prints the
 * median time in milliseconds. It uses only the released API, so it runs on any build.
 */
final class DerivationDriver {
  private DerivationDriver() {}

  public static void main(String[] args) throws Exception {
    BufferedReader input =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.parseLong(line));
      List<Long> times = new ArrayList<>();
      for (long start = System.nanoTime(); start < end; start = System.nanoTime()) {
        try (Psml model = Psml.load(Path.of(args[0]))) {
          var unused = model.derive();
        }
        times.add(System.nanoTime() - start);
      }
      Collections.sort(times);
      System.out.println((double) times.get(times.size() / 2) / 1e6);
    }
  }
}
