/**
 * Opens, creates, copies, renames and deletes the files of a project, and decides which model runs.
 *
 * <p>No unsaved text is dropped and no file is replaced or deleted without asking.
 */
@NullMarked
package org.psml.app.studio.project;

import org.jspecify.annotations.NullMarked;
