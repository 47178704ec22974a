package org.psml.ui.editor.assist;

import java.util.function.Consumer;
import org.psml.engine.assist.Assistant;
import org.psml.engine.base.Span;
import org.psml.ui.editor.document.Documents;

/**
 * What the tabs of one editor share.
 *
 * @param messages shows a status message
 * @param jump goes to a place, in a way that Back undoes
 */
public record EditorServices(
    Documents documents,
    Assistant assistant,
    SignatureStrip footer,
    Consumer<String> messages,
    Consumer<Span> jump) {}
