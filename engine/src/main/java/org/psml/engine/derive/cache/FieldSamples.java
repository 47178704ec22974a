package org.psml.engine.derive.cache;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.code.Binding;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.value.VariableSlots;

/** Collects the first few different {@link FieldSample}s of each class, for each open subtree. */
final class FieldSamples {
  private static final int MOST_PER_CLASS = 4;

  /** The last sample of each class, to share with the next if that is equal. */
  private final Map<ClassCode, FieldSample> latest = new HashMap<>();

  private List<FieldSample> current = List.of();

  void note(ClassCode owner, Map<String, Binding> fields, VariableSlots slots) {
    if (!fields.isEmpty() && count(owner.input.name()) < MOST_PER_CLASS) {
      FieldSample sample = FieldSample.of(owner, fields, slots);
      add(latest.merge(owner, sample, (old, now) -> old.equals(now) ? old : now));
    }
  }

  /** Starts a subtree, and returns the samples of the enclosing one for {@link #end}. */
  List<FieldSample> begin() {
    List<FieldSample> outer = current;
    current = List.of();
    return outer;
  }

  /** Ends a subtree, adds its samples to those of the enclosing one, and returns them. */
  List<FieldSample> end(List<FieldSample> outer) {
    List<FieldSample> inner = current;
    current = outer;
    addAll(inner);
    return inner;
  }

  void addAll(List<FieldSample> samples) {
    if (current.isEmpty()) {
      current = samples;
    } else if (!samples.isEmpty()) {
      samples.forEach(this::add);
    }
  }

  List<FieldSample> current() {
    return current;
  }

  private void add(FieldSample sample) {
    int ofClass = 0;
    for (FieldSample known : current) {
      if (known.unit().equals(sample.unit())
          && (++ofClass == MOST_PER_CLASS || known.equals(sample))) {
        return;
      }
    }
    List<FieldSample> longer = new ArrayList<>(current);
    longer.add(sample);
    current = List.copyOf(longer);
  }

  private int count(String unit) {
    int count = 0;
    for (FieldSample known : current) {
      count += known.unit().equals(unit) ? 1 : 0;
    }
    return count;
  }
}
