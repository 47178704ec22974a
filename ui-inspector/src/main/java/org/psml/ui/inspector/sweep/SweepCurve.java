package org.psml.ui.inspector.sweep;

import java.util.SortedMap;
import org.psml.engine.model.Statistics;
import org.psml.engine.tune.SliderRange;

/**
 * The variants derived so far.
 *
 * @param tables by the slider's value
 * @param failed the number of values at which there was no model
 * @param planned the number of values in all
 */
record SweepCurve(
    SliderRange range, SortedMap<Double, Statistics> tables, int failed, int planned) {

  int done() {
    return tables.size() + failed;
  }
}
