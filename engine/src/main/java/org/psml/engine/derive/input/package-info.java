/**
 * What a derivation takes from outside its program: the options, and the files that it reads.
 *
 * <p>Nothing here opens a file. The caller supplies {@link org.psml.engine.derive.input.Assets},
 * which must give the same answer throughout a run.
 */
@NullMarked
package org.psml.engine.derive.input;

import org.jspecify.annotations.NullMarked;
