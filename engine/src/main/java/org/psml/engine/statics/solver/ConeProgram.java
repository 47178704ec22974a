package org.psml.engine.statics.solver;

/**
 * Minimise ½ Σ q |x|² + Σ c x0 + ½ reward (s − 2)², with A x + s shift = load, and x in its cones.
 *
 * @param compliance q, for each cone
 * @param cost c, for each cone
 * @param shift the column of the one free unknown s; all 0 where there is none
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
record ConeProgram(
    EquilibriumMatrix matrix,
    double[] compliance,
    double[] cost,
    double[] load,
    double[] shift,
    double reward) {}
