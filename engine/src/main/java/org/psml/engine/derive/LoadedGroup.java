package org.psml.engine.derive;

import org.psml.engine.syntax.AttributeFile;

/** An attribute group that a derivation put in force somewhere. */
public record LoadedGroup(AttributeFile file, String name) {}
