package org.psml.ui.editor;

import java.util.function.Consumer;
import org.psml.engine.assist.Assistant;
import org.psml.engine.base.Span;

/**
 * What the tabs of one editor share.
 *
 * @param messages tells the user of small things
 * @param jump goes to a place, in a way that Back undoes
 */
record Services(
    Documents documents,
    Assistant assistant,
    Footer footer,
    Consumer<String> messages,
    Consumer<Span> jump) {}
