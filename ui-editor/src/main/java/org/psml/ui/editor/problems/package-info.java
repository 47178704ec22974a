/**
 * The list of problems and the printed output. Syntax and name errors come from a check of the
 * newest text, and never wait for a derivation.
 */
@NullMarked
package org.psml.ui.editor.problems;

import org.jspecify.annotations.NullMarked;
