package org.psml.engine.code.value;

import java.util.List;

/** An attribute's list. It cannot change; code that wants an array gets a copy. */
public record AttributeList(List<Object> items) {}
