/**
 * A control for each field and attribute with a plain value. A control holds no value: it shows
 * what the text says and writes to the text. It is not replaced while its value changes, so it
 * keeps the focus and the mouse.
 */
@NullMarked
package org.psml.ui.inspector.controls;

import org.jspecify.annotations.NullMarked;
