package org.psml.engine.search;

import java.util.SortedMap;

/**
 * How far a search has come.
 *
 * @param history what the best shows after so many variants, for each time that a feasible one
 *     improved
 * @param share a guess at how much is done, from 0 to 1
 */
public record SearchProgress(
    int variants, int failed, Trial best, SortedMap<Integer, Double> history, double share) {}
