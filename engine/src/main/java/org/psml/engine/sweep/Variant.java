package org.psml.engine.sweep;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.model.Statistics;

/**
 * One combination of values, and what came of it.
 *
 * @param values one for each dimension
 * @param statistics null if it failed
 * @param error null if it did not
 */
public record Variant(
    List<Double> values, @Nullable Statistics statistics, @Nullable Diagnostic error) {}
