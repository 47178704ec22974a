/**
 * glTF 2.0: reads .gltf and .glb, and writes .glb. Only this package uses the glTF library, and it
 * never lets the library fetch anything.
 */
@NullMarked
package org.psml.engine.exchange.gltf;

import org.jspecify.annotations.NullMarked;
