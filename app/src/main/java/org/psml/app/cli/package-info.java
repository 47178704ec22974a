/**
 * The command line. Results go to standard output and problems to standard error; the exit status
 * is 0 when done, 1 for a fault in the model or its files, and 2 for a wrong call. Nothing here
 * loads JavaFX.
 */
@NullMarked
package org.psml.app.cli;

import org.jspecify.annotations.NullMarked;
