/**
 * What an editor needs to know of the language: completion, help, definitions, renaming and layout.
 *
 * <p>All of it works on tokens and not on the syntax tree, since text is broken most of the time
 * while it is typed. No text and no offset makes a question fail; the answer may be empty. Nothing
 * here changes a file: an edit comes back as new text. The words of the help are rows of the
 * manual's tables. Offsets count chars. An instance belongs to one thread, and needs no toolkit.
 */
@NullMarked
package org.psml.engine.assist;

import org.jspecify.annotations.NullMarked;
