package org.psml.engine.tune;

import java.nio.file.Path;
import java.util.List;

/**
 * A {@code useAttributes} call whose group is written out.
 *
 * @param index its place among the calls of its file, from 0
 * @param symbol the predecessor of its rule
 * @param groups those that it could load
 */
public record GroupCall(Path file, int index, String symbol, List<String> groups) {}
