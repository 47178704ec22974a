/**
 * Links the code, the view, the tree and the table: what is selected or queried in one shows in the
 * others.
 *
 * <p>Nothing here changes a text.
 */
@NullMarked
package org.psml.app.studio.selection;

import org.jspecify.annotations.NullMarked;
