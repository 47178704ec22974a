/** Writes the quantities and reports of a model as an Excel workbook. */
@NullMarked
package org.psml.engine.exchange.xlsx;

import org.jspecify.annotations.NullMarked;
