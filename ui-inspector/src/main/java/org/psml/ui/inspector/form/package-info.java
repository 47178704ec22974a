/** The fields that the panels of several analyses share. */
@NullMarked
package org.psml.ui.inspector.form;

import org.jspecify.annotations.NullMarked;
