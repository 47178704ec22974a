/** Writes drawings as SVG, PDF and DXF. */
@NullMarked
package org.psml.engine.exchange.sheet;

import org.jspecify.annotations.NullMarked;
