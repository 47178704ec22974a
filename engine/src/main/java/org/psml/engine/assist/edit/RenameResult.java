package org.psml.engine.assist.edit;

import java.nio.file.Path;
import java.util.Map;

/**
 * The outcome of a rename.
 *
 * @param texts the new text of each file that changes
 * @param places how often the name was replaced
 * @param queries how many paths were changed so that they still find the renamed nodes
 */
public record RenameResult(Map<Path, String> texts, int places, int queries) {}
