/**
 * What stands beside the model: its controls, its table, its tree, and the facts of one node.
 *
 * <p>A control holds no value. It shows what the text says and writes to the text, and it is not
 * replaced while its value changes. Everything here belongs to the UI thread.
 */
@NullMarked
package org.psml.ui.inspector;

import org.jspecify.annotations.NullMarked;
