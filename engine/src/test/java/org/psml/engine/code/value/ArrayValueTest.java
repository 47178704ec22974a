package org.psml.engine.code.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArrayValueTest {
  @Test
  void aKeptDigestFollowsEveryWriteToSharedRows() {
    Random random = new Random(1);
    List<List<ArrayValue>> levels = new ArrayList<>();
    for (Type type = Type.DOUBLE; levels.size() < 3; type = type.array()) {
      Type element = type;
      levels.add(Stream.generate(() -> new ArrayValue(element, 2, 0)).limit(3).toList());
    }
    for (int step = 0; step < 20_000; step++) {
      int level = random.nextInt(3);
      ArrayValue array = levels.get(level).get(random.nextInt(3));
      if (random.nextInt(3) > 0) {
        assertThat(array.digest()).isEqualTo(copy(array).digest());
        continue;
      }
      if (level == 0) {
        array.numbers[random.nextInt(2)] = step;
      } else {
        array.values[random.nextInt(2)] = levels.get(level - 1).get(random.nextInt(3));
      }
      array.changed();
    }
  }

  private static ArrayValue copy(ArrayValue array) {
    ArrayValue copy = new ArrayValue(array.elementType(), array.length(), 0);
    System.arraycopy(array.numbers, 0, copy.numbers, 0, array.numbers.length);
    Arrays.setAll(copy.values, i -> array.values[i] instanceof ArrayValue row ? copy(row) : null);
    return copy;
  }
}
