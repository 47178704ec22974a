/** The panel that tells where a person can walk. */
@NullMarked
package org.psml.ui.inspector.routes;

import org.jspecify.annotations.NullMarked;
