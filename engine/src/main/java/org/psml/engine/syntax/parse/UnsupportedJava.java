package org.psml.engine.syntax.parse;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;

/** The parts of Java that PSML lacks, each with what to write instead. */
public final class UnsupportedJava {
  /** The hint for a class that nothing better is known of. */
  public static final String CLASSES =
      "of Java's own classes, PSML has only Math, String, Integer, Double, Arrays, List, Map and System.out";

  private record Refusal(String subject, String instead) {}

  /** By word, or for syntax that has no word of its own by a key that cannot be a name. */
  private static final Map<String, Refusal> REFUSALS = new HashMap<>();

  static {
    words("long Long", "write int, or double for whole numbers up to 9,000,000,000,000,000");
    words("short Short byte Byte", "write int");
    words("char Character", "write a String of one character, such as \"a\"");
    words("Object Number", "write the type itself, such as double, String or Shape");
    words("BigDecimal BigInteger", "write double");
    words(
        "enum", "write constants, such as  static final int FLAT = 0, HIPPED = 1;  or use Strings");
    words("record", "keep the values in an array or a Map, or pass them as parameters");
    words(
        "interface implements abstract sealed permits super",
        "a class extends only ShapeGrammar; call the methods of another as Class.method()");
    words(
        "throw Exception RuntimeException IllegalArgumentException IllegalStateException ArithmeticException AssertionError",
        "write error(\"what is wrong\"), which ends the run");
    words("throws", "leave it out; error(\"what is wrong\") ends the run from any method");
    words("try catch finally", "test with if beforehand; an error always ends the run");
    words(
        "yield",
        "give each case one expression, as in  case 1 -> 2.5;  or assign a variable in a switch statement");
    words("synchronized volatile transient native strictfp", "leave it out");
    words("Thread Runnable", "call the method directly");
    words("const", "write final");
    words("goto", "write a loop, with a labelled break or continue");
    words(
        "StringBuilder StringBuffer StringJoiner",
        "write a String and add to it with +=, which is fast here; or use String.join");
    words(
        "Set HashSet LinkedHashSet TreeSet",
        "write a List and ask contains before add, or use the keys of a Map");
    words(
        "LinkedList Vector Stack Deque ArrayDeque Queue PriorityQueue Collection Iterable",
        "write List and new ArrayList<>(); add(value) and remove(index) work at either end");
    words("LinkedHashMap Hashtable", "write HashMap, which keeps the order of insertion here");
    words(
        "TreeMap SortedMap",
        "write HashMap, and for sorted keys copy keySet() into an ArrayList and sort(null) it");
    words("Iterator iterator forEach", "write a for loop");
    words("Collections", "write list.sort(null) to sort, and a for loop for the rest");
    words(
        "Comparator Comparable",
        "list.sort(null) and Arrays.sort(array) sort in rising order; write a loop for any other");
    words("stream Stream IntStream DoubleStream Collectors", "write a for loop");
    words(
        "Function BiFunction Supplier Consumer Predicate UnaryOperator DoubleUnaryOperator",
        "write a method, and call it");
    words("Optional", "write null for a missing value");
    words("Objects", "write == to compare values, also with null");
    words("Random ThreadLocalRandom UUID", "write Math.random(), which follows the seed");
    words("StrictMath", "write Math, which gives the same results");
    words("Locale", "leave it out; numbers are always written with a point");
    words("DecimalFormat NumberFormat", "write String.format(\"%.2f\", number)");
    words("Pattern Matcher", "write text.matches, text.replaceAll or text.split");
    words(
        "Scanner File Files Path Paths FileReader FileWriter BufferedReader PrintWriter URL",
        "a model reads files only by useAttributes, loadModel, loadOutlines and loadValues, and writes none");
    words(
        "Date LocalDate LocalTime LocalDateTime Instant Calendar",
        "a model cannot depend on the time; give it a field and set that with -D");
    words(
        "Runtime ProcessBuilder Class",
        "a model cannot reach the machine; print(text) reports, and error(text) ends the run");
    REFUSALS.put(
        "class syntax",
        new Refusal("a second class in a file", "give it a file of its own, in the same folder"));
    REFUSALS.put(
        ".class", new Refusal("'.class'", "write instanceof to ask for the type of a shape"));
    REFUSALS.put("lambda syntax", new Refusal("a lambda (->)", "write a method or a for loop"));
    REFUSALS.put(
        "method reference",
        new Refusal("a method reference (::)", "call the method in a for loop"));
    REFUSALS.put(
        "text block",
        new Refusal("a text block (\"\"\")", "join lines with +, as in \"one\\n\" + \"two\""));
    REFUSALS.put(
        "annotation syntax",
        new Refusal("an annotation", "leave it out; @name reads an attribute here"));
    REFUSALS.put(
        "import static",
        new Refusal("'import static'", "write the class before each name, as in Math.PI"));
    REFUSALS.put(
        "varargs syntax",
        new Refusal(
            "a varargs parameter (...)",
            "declare an array, and call the method with a list in braces: f({1, 2})"));
    REFUSALS.put(
        "pattern syntax",
        new Refusal(
            "a pattern after instanceof",
            "leave out the new name; a Shape has all its properties already"));
    REFUSALS.put(
        "wildcard syntax",
        new Refusal("a wildcard (?) in a type", "write the type itself, as in List<Double>"));
    REFUSALS.put(
        "generic method", new Refusal("a generic method or class", "write one for each type"));
    REFUSALS.put("generic cast", new Refusal("a cast to a generic type", "leave it out"));
    REFUSALS.put(
        "initializer block",
        new Refusal(
            "a static initializer block",
            "give each field its value where it is declared, by a method if need be"));
    REFUSALS.put(
        "anonymous class", new Refusal("an anonymous class", "write a method, and call it"));
    REFUSALS.put(
        "new String",
        new Refusal(
            "'new' with a String or a Shape",
            "write the text itself; shapes come from rules and queries"));
  }

  private UnsupportedJava() {}

  private static void words(String words, String instead) {
    for (String word : words.split(" ", -1)) {
      REFUSALS.put(word, new Refusal("'" + word + "'", instead));
    }
  }

  public static boolean has(String feature) {
    return REFUSALS.containsKey(feature);
  }

  static SourceError refuse(String feature, Span span) {
    Refusal refusal = requireNonNull(REFUSALS.get(feature));
    return refuse(refusal.subject(), refusal.instead(), span);
  }

  /** The error for something of Java's, in the wording that all such errors share. */
  public static SourceError refuse(String subject, @Nullable String instead, Span span) {
    return new SourceError(span, subject + " is not part of PSML", instead);
  }

  /** The refusal of the first word of a dotted name that is in the table; null if none is. */
  public static @Nullable SourceError named(String name, Span span) {
    for (String word : name.split("\\.", -1)) {
      if (has(word)) {
        return refuse(word, span);
      }
    }
    return null;
  }

  /** The refusal of a class that is surely Java's, whether it is in the table or not. */
  public static SourceError refuseClass(String name, Span span) {
    SourceError known = named(name, span);
    return known != null ? known : refuse("'" + name + "'", CLASSES, span);
  }
}
