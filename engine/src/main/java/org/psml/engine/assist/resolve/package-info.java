/**
 * Says what a name means, by the compiler's rules of scope, across the files of a project. Open
 * texts stand in for the files on disk.
 */
@NullMarked
package org.psml.engine.assist.resolve;

import org.jspecify.annotations.NullMarked;
