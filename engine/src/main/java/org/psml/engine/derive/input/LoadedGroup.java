package org.psml.engine.derive.input;

import org.psml.engine.syntax.AttributeFile;

/**
 * An attribute group that a derivation put in force somewhere.
 *
 * @param asked the name in the code, which differs if the options redirect it
 */
public record LoadedGroup(AttributeFile file, String name, String asked) {}
