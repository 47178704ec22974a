/**
 * The state of one run: its limits, its output, the files that it has read, and the record of what
 * each subtree in progress depends on.
 *
 * <p>Whatever a rule reads from outside its own subtree must be reported to the {@link
 * org.psml.engine.derive.context.InputRecorder}, or the cache would reuse that subtree wrongly.
 */
@NullMarked
package org.psml.engine.derive.context;

import org.jspecify.annotations.NullMarked;
