package org.psml.engine.search;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import org.psml.engine.base.Workers;

/**
 * Several runs side by side, of which the worst is dropped every few generations. The library tries
 * a run's variants one by one, so this is what uses the cores. The runs wait for each other before
 * one is dropped, which keeps the outcome independent of their speeds.
 */
final class Race extends Phaser {
  private static final int FINALISTS = 2;

  private final List<EvolutionRun> runs;
  private final Set<EvolutionRun> running = ConcurrentHashMap.newKeySet();
  private final int generationsInLap;

  Race(List<EvolutionRun> runs, int generationsInLap) {
    super(runs.size());
    this.runs = runs;
    this.generationsInLap = generationsInLap;
    running.addAll(runs);
  }

  void run() {
    Workers.share(runs, runs.size(), (unused, i) -> enter(runs.get(i)));
  }

  private void enter(EvolutionRun run) {
    try {
      run.run(
          generation -> {
            if (generation % generationsInLap == 0) {
              arriveAndAwaitAdvance();
            }
          });
    } catch (RuntimeException | Error fault) {
      runs.forEach(other -> other.isDropped = true);
      throw fault;
    } finally {
      running.remove(run);
      arriveAndDeregister();
    }
  }

  @Override
  protected boolean onAdvance(int lap, int parties) {
    if (lap > 0) {
      runs.stream()
          .filter(running::contains)
          .sorted(Comparator.comparingDouble(run -> run.best))
          .skip(Math.max(FINALISTS, running.size() - 2))
          .forEach(run -> run.isDropped = true);
    }
    return parties == 0;
  }
}
