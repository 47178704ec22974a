package org.psml.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.project.Result;
import org.psml.engine.project.Sandbox;

/** The same code through the JDK's compiler and through PSML gives the same text. */
class JavaDifferentialTest {
  private static final String LOCALS =
      "int i = 7; int j = -3; int big = 2147483647; double x = 2.5; double y = -0.1; boolean t = true; String s = \"Ab c\"; ";

  /** Java throws where a model gets an error. */
  private static final String FAILS = "fails";

  @TempDir Path folder;
  private final Random random = new Random(1);

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Fills each I, D, B and S of a form with an expression of that type. */
  private String fill(String form, int depth) {
    return Pattern.compile("\\b[IDBS]\\b")
        .matcher(form)
        .replaceAll(hole -> Matcher.quoteReplacement(expression(hole.group(), depth - 1)));
  }

  private String expression(String type, int depth) {
    boolean leaf = depth <= 0 || random.nextInt(6) == 0;
    String form =
        switch (type) {
          case "I" ->
              leaf
                  ? any(
                      "i",
                      "j",
                      "big",
                      "0",
                      "1",
                      "2",
                      "33",
                      "0x1F",
                      "017",
                      "0b101",
                      "1_000",
                      "Integer.MIN_VALUE")
                  : any(
                      "(I + I)",
                      "(I - I * I)",
                      "(I / I)",
                      "(I % I)",
                      "(- I)",
                      "(~I)",
                      "(I << I)",
                      "(I >> I)",
                      "(I >>> I)",
                      "(I & I | I ^ I)",
                      "((int) D)",
                      "(B ? I : I)",
                      "(i++)",
                      "(--j)",
                      "(i += D)",
                      "(j *= I)",
                      "(i >>= I)",
                      "Math.abs(I)",
                      "Math.max(I, I)",
                      "Math.floorMod(I, I)",
                      "Math.floorDiv(I, I)",
                      "Math.addExact(I, I)",
                      "((int) Math.round(D))",
                      "Math.toIntExact(Math.round(D))",
                      "S.length()",
                      "S.indexOf(S)",
                      "S.compareTo(S)",
                      "Integer.compare(I, I)");
          case "D" ->
              leaf
                  ? any(
                      "x",
                      "y",
                      "0.0",
                      "0.5",
                      "1e10",
                      "3e-5",
                      "1e300",
                      ".5",
                      "2d",
                      "Math.PI",
                      "Double.NaN")
                  : any(
                      "(D + I)",
                      "(D - D * D)",
                      "(I / D)",
                      "(D % D)",
                      "(- D)",
                      "((double) I)",
                      "(B ? I : D)",
                      "(x /= I)",
                      "(y++)",
                      "Math.abs(D)",
                      "Math.min(D, I)",
                      "Math.floor(D)",
                      "Math.ceil(D)",
                      "Math.rint(D)",
                      "Math.signum(D)",
                      "Math.sqrt(D)",
                      "Math.pow(D, I)",
                      "Math.sin(D)",
                      "Math.atan2(D, D)",
                      "Math.hypot(D, D)",
                      "Math.log(D)",
                      "(Math.round(D) / 100.0)");
          case "B" ->
              leaf
                  ? any("t", "false")
                  : any(
                      "(I < D)",
                      "(I == I)",
                      "(D != D)",
                      "(D >= D)",
                      "(!B)",
                      "(B && B || B)",
                      "(B ^ B)",
                      "(B & B)",
                      "(B == B)",
                      "S.equals(S)",
                      "S.contains(S)",
                      "S.isEmpty()",
                      "Double.isNaN(D)",
                      "(Math.round(D) > I)");
          default ->
              leaf
                  ? any("s", "\"\"", "\"c\"", "\" 12 \"")
                  : any(
                      "(S + I)",
                      "(I + I + S)",
                      "(S + D)",
                      "(S + B)",
                      "(s += I)",
                      "(B ? S : S)",
                      "S.trim()",
                      "S.toUpperCase()",
                      "S.substring(I)",
                      "S.replace(S, S)",
                      "String.valueOf(D)",
                      "(S + Math.round(D))",
                      "(S + (Math.round(D) * I))",
                      "(S + Math.abs(Math.round(D)))",
                      "(S + Math.floorMod(Math.round(D), I))",
                      "String.format(\"%5d|%.2f|%s\", I, D, S)");
        };
    return leaf ? form : fill(form, depth);
  }

  @Test
  void generatedExpressionsHaveJavasValues() throws Exception {
    compare(
        Stream.generate(() -> "return \"\" + " + expression(any("I", "D", "B", "S"), 3) + ";")
            .limit(1500L * Integer.getInteger("psml.effort", 1))
            .toList());
  }

  @Test
  void everydayLinesHaveJavasValues() throws Exception {
    compare(
        """
        var a = new double[] {3, 1, 2}; Arrays.sort(a); return Arrays.toString(Arrays.copyOf(a, 4));
        int[] a = new int[3]; Arrays.fill(a, 4); a[1]++; return Arrays.toString(a) + a.length;
        return String.join("-", "a,b,,c,,".split(",")) + "ab".repeat(2) + s.startsWith("A") + s.endsWith("x");
        return String.format("%08.3f|%-5s|%,d|%x|%e|%b|%%", x, s, big, 255, y, t);
        return "" + (Integer.parseInt("-042") + Double.parseDouble(" 1e3 ")) + Integer.MAX_VALUE + Double.MIN_VALUE;
        return "" + Integer.parseInt("1.5");
        return s.substring(3, 2);
        List<Integer> l = new ArrayList<>(); l.add(5); l.add(0, 6); l.add(7); l.remove(1); l.set(0, 9); return l + "" + l.indexOf(7);
        List<String> l = new ArrayList<>(List.of("b", "a")); l.remove("b"); return l.toString() + l.contains("a") + l.isEmpty();
        List<Double> l = new ArrayList<>(); l.add(x); l.add(y); double sum = 0; for (double d : l) sum += d; return "" + sum + l.size();
        List<Integer> l = new ArrayList<>(); return "" + l.get(0);
        List<Integer> l = List.of(1); l.add(2); return "" + l;
        List<Integer> l = new ArrayList<>(List.of(1, 2, 3)); for (int k : l) l.add(k); return "" + l;
        Map<String, Integer> m = new HashMap<>(); m.put("z", 1); m.put("a", 2); m.put("z", m.get("z") + 5); return m + "" + m.get("q") + m.getOrDefault("q", 3);
        var m = new HashMap<Integer, String>(); m.put(2, "b"); m.put(1, "a"); m.remove(2); for (var e : m.entrySet()) s += e.getKey() + e.getValue(); return s + m.containsKey(2);
        Map<String, Integer> m = new HashMap<>(); int n = m.get("q"); return "" + n;
        List<List<Integer>> l = new ArrayList<>(); l.add(new ArrayList<>()); l.get(0).add(1); var same = l.get(0); same.add(2); return "" + l;
        switch (i) { case 7: s += "a"; case 8: s += "b"; break; default: s += "c"; } return s;
        return switch (s) { case "x", "Ab c" -> "hit"; default -> "miss"; };
        do { i -= 2; if (i == 3) continue; j += i; } while (i > 0); return i + " " + j;
        """
            .lines()
            .toList());
  }

  private void compare(List<String> bodies) throws Exception {
    List<String> expected = inJava(bodies);
    List<String> differences = new ArrayList<>();
    try (Sandbox sandbox = new Sandbox()) {
      for (int n = 0; n < bodies.size(); n++) {
        String members =
            "static String f() { "
                + LOCALS
                + bodies.get(n)
                + " }"
                + Sandbox.main("System.out.println(\"<\" + f() + \">\");");
        Result result = sandbox.put("M.psm", Sandbox.model(members)).run();
        boolean compiles =
            sandbox.check().outcome().diagnostics().stream().noneMatch(Diagnostic::isError);
        String found =
            result.outcome().model() != null
                ? result.output().get(0)
                : compiles ? FAILS : "refused";
        if (!found.equals(expected.get(n))) {
          differences.add(
              bodies.get(n)
                  + " gives "
                  + found
                  + ", not "
                  + expected.get(n)
                  + " "
                  + result.messages());
        }
      }
    }
    assertThat(differences).isEmpty();
  }

  /** As docs/java.md says, Math is StrictMath, and a HashMap keeps its order. */
  private List<String> inJava(List<String> bodies) throws Exception {
    StringBuilder text = new StringBuilder("import java.util.*; public class Oracle {");
    for (int n = 0; n < bodies.size(); n++) {
      String body =
          bodies
              .get(n)
              .replace("Math.", "StrictMath.")
              .replace("HashMap", "LinkedHashMap")
              .replace("format(", "format(Locale.ROOT, ");
      text.append("public static String f%s() { %s %s }\n".formatted(n, LOCALS, body));
    }
    Path source = Files.writeString(folder.resolve("Oracle.java"), text + "}");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-nowarn",
                    "-cp",
                    folder.toString(),
                    source.toString()))
        .isZero();
    List<String> results = new ArrayList<>();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      for (int n = 0; n < bodies.size(); n++) {
        Method method = loader.loadClass("Oracle").getMethod("f" + n);
        try {
          results.add("<" + method.invoke(null) + ">");
        } catch (InvocationTargetException thrown) {
          results.add(FAILS);
        }
      }
    }
    return results;
  }
}
