package org.psml.engine.derive;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.derive.cache.FieldSample;
import org.psml.engine.derive.context.WorkReport;
import org.psml.engine.derive.input.LoadedGroup;
import org.psml.engine.model.Node;

/**
 * What came of a derivation.
 *
 * @param root null if it failed
 */
public record DerivationResult(
    @Nullable Node root,
    List<Diagnostic> diagnostics,
    List<String> output,
    List<LoadedGroup> groups,
    WorkReport work,
    List<FieldSample> fields) {}
