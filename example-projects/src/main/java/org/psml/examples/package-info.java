/** The example projects that ship with the product. They are only ever opened as copies. */
@NullMarked
package org.psml.examples;

import org.jspecify.annotations.NullMarked;
