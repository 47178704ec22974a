package org.psml.engine.assist.tokens;

/**
 * A name that a file declares.
 *
 * @param token the name itself
 * @param type of a variable, a field or a method's result, such as {@code Shape[]}; else empty
 * @param owner the bracket that it belongs to: that of its class, block of rules or group
 * @param scopeEnd the last token at which a variable can be seen
 */
public record NameDeclaration(
    NameKind kind, String name, int token, String type, int owner, int scopeEnd) {}
