/**
 * What every stage needs: digests, cancellation, and mistakes as data. This package knows no other.
 */
@NullMarked
package org.psml.engine.base;

import org.jspecify.annotations.NullMarked;
