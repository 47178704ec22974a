/**
 * Ways to reach the commands of the menu bar from the keyboard: mnemonics and the command palette.
 *
 * <p>The menus are the only list of commands. Whatever is added to one can be found here with no
 * further step.
 */
@NullMarked
package org.psml.app.studio.command;

import org.jspecify.annotations.NullMarked;
