package org.psml.engine.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChunksTest {
  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "2, 1", "128, 128", "129, 128", "5000, 7"})
  void resultsComeInTheOrderOfTheItems(int count, int chunkSize) {
    assertThat(Chunks.each(upTo(count), chunkSize, item -> item * item))
        .isEqualTo(upTo(count).stream().map(item -> item * item).toList());
  }

  @Test
  void aFaultOnAnyCoreReachesTheCaller() {
    assertThatThrownBy(() -> Chunks.each(upTo(5000), 7, item -> 1 / (item - 4000)))
        .isInstanceOf(ArithmeticException.class);
  }
}
