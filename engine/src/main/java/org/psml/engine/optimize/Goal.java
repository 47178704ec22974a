package org.psml.engine.optimize;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a design is to be best at, and what it must keep to.
 *
 * @param miss by how much the conditions are missed; 0 if they hold
 * @param names the figures that both need
 */
public record Goal(Formula formula, boolean maximises, Formula miss, Set<String> names) {
  /** Reads a goal, or throws {@link InvalidOptionException}. */
  public static Goal parse(String formula, boolean maximises, List<String> conditions) {
    Set<String> names = new TreeSet<>();
    Formula value = new FormulaReader(formula, names).formula();
    List<Formula> misses =
        conditions.stream().map(text -> new FormulaReader(text, names).conditions()).toList();
    return new Goal(
        value,
        maximises,
        figures -> misses.stream().mapToDouble(miss -> miss.value(figures)).sum(),
        names);
  }
}
