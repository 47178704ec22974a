package org.psml.engine.code.input;

import java.util.List;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Span;

/**
 * The grain at which code is compared between versions: all rules of one symbol, one method, or the
 * fields of one class.
 *
 * @param fingerprint of the tokens and of what each name in them stands for; not of positions
 * @param spans of the unit's {@link Site}s; the first is its name
 */
public record CodeUnit(String name, Input input, Digest fingerprint, List<Span> spans) {}
