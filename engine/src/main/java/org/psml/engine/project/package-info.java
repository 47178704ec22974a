/**
 * The engine's front: files and their encodings, requests and outcomes, and the live loop.
 *
 * <p>A run reads each file once, so it sees one version of the project. It never throws for a fault
 * in the user's files: those come back as diagnostics.
 */
@NullMarked
package org.psml.engine.project;

import org.jspecify.annotations.NullMarked;
