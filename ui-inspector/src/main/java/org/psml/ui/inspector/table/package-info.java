/**
 * The table of counts and volumes. Solids, voids and groups are listed apart, since a group counts
 * its terminals again. The rows of solids and of voids add up to their totals.
 */
@NullMarked
package org.psml.ui.inspector.table;

import org.jspecify.annotations.NullMarked;
