/** STL: reads the binary and the text form, and writes the binary one. */
@NullMarked
package org.psml.engine.exchange.stl;

import org.jspecify.annotations.NullMarked;
