/**
 * How an analysis joins the window. An {@link org.psml.ui.common.analysis.Analysis} supplies its
 * options, a job and the display of its result. Running, progress, cancellation and the mark on an
 * outdated result are the same for all, and the window knows no analysis by name.
 *
 * <p>Only a job runs off the UI thread. It gets immutable inputs and touches no control.
 */
@NullMarked
package org.psml.ui.common.analysis;

import org.jspecify.annotations.NullMarked;
