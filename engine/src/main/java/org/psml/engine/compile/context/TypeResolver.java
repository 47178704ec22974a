package org.psml.engine.compile.context;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Wording;
import org.psml.engine.code.value.Type;
import org.psml.engine.syntax.parse.UnsupportedJava;
import org.psml.engine.syntax.tree.Name;
import org.psml.engine.syntax.tree.TypeName;

/** Finds the type that a declaration names. */
public final class TypeResolver {
  private static final Map<String, Type.Base> BY_NAME =
      Map.ofEntries(
          Map.entry("int", Type.Base.INT),
          Map.entry("float", Type.Base.DOUBLE),
          Map.entry("double", Type.Base.DOUBLE),
          Map.entry("boolean", Type.Base.BOOLEAN),
          Map.entry("Integer", Type.Base.BOXED_INT),
          Map.entry("Float", Type.Base.BOXED_DOUBLE),
          Map.entry("Double", Type.Base.BOXED_DOUBLE),
          Map.entry("Boolean", Type.Base.BOXED_BOOLEAN),
          Map.entry("String", Type.Base.STRING),
          Map.entry("Shape", Type.Base.SHAPE),
          Map.entry("List", Type.Base.LIST),
          Map.entry("ArrayList", Type.Base.LIST),
          Map.entry("Map", Type.Base.MAP),
          Map.entry("HashMap", Type.Base.MAP),
          Map.entry("Map.Entry", Type.Base.MAP_ENTRY),
          Map.entry("Entry", Type.Base.MAP_ENTRY));
  private static final Pattern JAVA_PACKAGE = Pattern.compile("^java\\.(util|lang)\\.");

  private TypeResolver() {}

  /** A name of Java's without {@code java.util} or {@code java.lang} before it. */
  public static String simpleName(String name) {
    return name.startsWith("java.") ? JAVA_PACKAGE.matcher(name).replaceFirst("") : name;
  }

  /** Whether an import names a class of Java's that PSML has. */
  static boolean isBuiltInImport(String name) {
    String simple = simpleName(name);
    return !simple.equals(name)
        && (BY_NAME.containsKey(simple) || simple.equals("Arrays") || simple.equals("Math"));
  }

  public static Type resolve(TypeName name) {
    Type type = resolveOpen(name);
    if (type.isOpen()) {
      throw new SourceError(
          name.base().span(),
          "'" + name.base().text() + "' needs the types of its contents here",
          type.base() == Type.Base.LIST
              ? "write it as List<Double>"
              : "write it as " + name.base().text() + "<String, Double>");
    }
    return type;
  }

  /** Like {@link #resolve}, but type arguments may be left out, as they may after {@code new}. */
  public static Type resolveOpen(TypeName name) {
    Name word = name.base();
    Type.Base base = BY_NAME.get(simpleName(word.text()));
    if (base == null) {
      throw unknown(word);
    }
    int count =
        switch (base) {
          case LIST -> 1;
          case MAP, MAP_ENTRY -> 2;
          default -> 0;
        };
    List<TypeName> written = name.arguments();
    if (written == null || (written.isEmpty() && count > 0)) {
      return new Type(base, Collections.nCopies(count, Type.NULL), name.dimensions());
    }
    if (written.size() != count || count == 0) {
      throw new SourceError(
          word.span(),
          "'" + word.text() + "' takes " + Wording.count(count, "type") + " in angle brackets");
    }
    return new Type(
        base, written.stream().map(each -> resolve(each).boxed()).toList(), name.dimensions());
  }

  private static SourceError unknown(Name name) {
    if (name.text().equals("var")) {
      return new SourceError(
          name.span(),
          "'var' can declare only a local variable, without brackets",
          "write the type");
    }
    SourceError refusal = UnsupportedJava.named(name.text(), name.span());
    if (refusal != null) {
      return refusal;
    }
    String near = Wording.didYouMean(name.text(), BY_NAME.keySet());
    return new SourceError(
        name.span(),
        "there is no type '" + name.text() + "'",
        near != null
            ? near
            : "the types are int, double, boolean, String, Shape, List, Map and arrays; a class is not a type");
  }
}
