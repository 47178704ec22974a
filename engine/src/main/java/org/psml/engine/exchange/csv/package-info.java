/** Tables as CSV, the same in every locale, with text that a spreadsheet keeps as text. */
@NullMarked
package org.psml.engine.exchange.csv;

import org.jspecify.annotations.NullMarked;
