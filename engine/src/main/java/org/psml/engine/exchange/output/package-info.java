/** What all writers share: the job in progress, staged files, and the spelling of numbers. */
@NullMarked
package org.psml.engine.exchange.output;

import org.jspecify.annotations.NullMarked;
