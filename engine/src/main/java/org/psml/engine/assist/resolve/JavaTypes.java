package org.psml.engine.assist.resolve;

import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psml.engine.assist.tokens.ResolvedName;

/**
 * The types of the language's Java library, written as in code: {@code Map<String, Double>}. Its
 * methods are Java's own, so their result types are looked up in the JDK.
 */
public final class JavaTypes {
  private static final Map<String, Class<?>> CLASSES =
      Map.ofEntries(
          Map.entry("text", String.class),
          Map.entry("list", List.class),
          Map.entry("map", Map.class),
          Map.entry("entry", Map.Entry.class),
          Map.entry("String", String.class),
          Map.entry("List", List.class),
          Map.entry("Map", Map.class),
          Map.entry("Arrays", Arrays.class),
          Map.entry("Collections", Collections.class),
          Map.entry("Integer", Integer.class),
          Map.entry("Double", Double.class),
          Map.entry("Boolean", Boolean.class));

  private JavaTypes() {}

  /** The manual's word for a value of a type, such as {@code text}; empty if it has none. */
  public static String receiver(String type) {
    if (type.endsWith("[]")) {
      return "array";
    }
    return switch (type.replaceFirst("<.*", "")) {
      case "String" -> "text";
      case "List", "ArrayList" -> "list";
      case "Map", "HashMap" -> "map";
      case "Map.Entry", "Entry" -> "entry";
      case "Integer", "Double" -> "number";
      default -> "";
    };
  }

  /** The type of the entries of an array or a list; empty if unknown. */
  static String element(String type) {
    return type.endsWith("[]")
        ? type.substring(0, type.length() - 2)
        : receiver(type).equals("list") ? argument(type, 0) : "";
  }

  /** The result of a member, called on a value of a type; empty if its overloads disagree. */
  static String result(ResolvedName member, String receiverType) {
    Class<?> owner = CLASSES.get(member.receiver());
    if (owner == null) {
      return "";
    }
    // Leaving out boolean lets list.remove(index) stand for remove(value) too.
    List<String> results =
        Stream.of(owner.getMethods())
            .filter(method -> method.getName().equals(member.name()) && !method.isBridge())
            .map(method -> written(method.getGenericReturnType(), owner, receiverType))
            .filter(type -> !type.equals("boolean"))
            .distinct()
            .toList();
    return results.size() == 1 ? results.get(0) : "";
  }

  private static String written(java.lang.reflect.Type type, Class<?> owner, String receiverType) {
    if (type instanceof Class<?> plain) {
      return plain.equals(char.class) ? "String" : plain.getSimpleName();
    }
    if (type instanceof ParameterizedType generic && generic.getRawType() instanceof Class<?> raw) {
      return Stream.of(generic.getActualTypeArguments())
          .map(argument -> written(argument, owner, receiverType))
          .collect(
              Collectors.joining(
                  ",",
                  (Collection.class.isAssignableFrom(raw) ? "List" : raw.getSimpleName()) + "<",
                  ">"));
    }
    return argument(
        receiverType, List.<Object>of((Object[]) owner.getTypeParameters()).indexOf(type));
  }

  /** One of the types in angle brackets; empty if there is none at that index. */
  private static String argument(String type, int index) {
    int start = type.indexOf('<') + 1;
    int depth = 0;
    int place = 0;
    for (int i = start; start > 0 && i < type.length(); i++) {
      char c = type.charAt(i);
      if (depth == 0 && (c == ',' || c == '>')) {
        if (place++ == index) {
          return type.substring(start, i).strip();
        }
        start = i + 1;
      }
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
    }
    return "";
  }
}
