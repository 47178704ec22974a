/**
 * The sweep as an analysis: a row of the table plotted over a slider's range. The variants are
 * derived from copies of the text, which only a click on the plot changes.
 */
@NullMarked
package org.psml.ui.inspector.sweep;

import org.jspecify.annotations.NullMarked;
