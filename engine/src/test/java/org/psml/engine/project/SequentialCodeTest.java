package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequentialCodeTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          7 / 2 => 3
          -7 / 2 => -3
          -7 % 3 => -1
          7 / 2.0 => 3.5
          7.5 % 2 => 1.5
          1 + 2 * 3 - 4 / 2 => 5
          2147483647 + 1 => -2147483648
          -2147483648 / -1 => -2147483648
          65536 * 65536 => 0
          1 << 33 => 2
          -8 >> 1 => -4
          -8 >>> 28 => 15
          6 & 3 | 8 ^ 1 => 11
          ~5 => -6
          0x1F + 0b11 + 010 + 1_000 => 1042
          1e3 + .5f + 2d => 1002.5
          1e7 => 1.0E7
          0.1 + 0.2 => 0.30000000000000004
          1 / 0.0 => Infinity
          -0 * 1.0 => 0.0
          (int) -3.9 => -3
          (int) 1e20 => 2147483647
          (double) 1 / 4 => 0.25
          (float) 0.1 => 0.1
          1 + 2 + "x" + 1 + 2 => 3x12
          "a" + true + null + 1.0 => atruenull1.0
          "ab" == "a" + "b" => true
          "ab".equals("a") => false
          "a\\tb".length() => 3
          "\\u00e9" => é
          1 < 2 == 2 < 3 => true
          true ^ false & false => true
          !(0.0) && 2 => true
          true ? 1 : 2.0 => 1.0
          false ? "a" : true ? "b" : "c" => b
          Math.max(1, 2) / 4 => 0
          Math.max(1, 2.0) / 4 => 0.5
          Math.abs(-3) => 3
          Math.round(2.5) + Math.round(-2.5) => 1
          Math.round(12345.678 * 1e8) / 100 => 12345678000
          Math.floor(2.5) => 2.0
          Math.floorMod(-1, 3) => 2
          Math.hypot(3, 4) + Math.pow(2, 10) => 1029.0
          Math.toDegrees(Math.PI) => 180.0
          (new int[3][2])[1].length => 2
          new double[] {1, 2} => {1.0, 2.0}
          switch (3) { case 1, 3 -> "odd"; default -> "other"; } => odd
          @nothing ?? 2 * 3 => 6.0
          myShape.volume() + scope.s.x + myShape.t.y => 2.0
          myShape instanceof Box && myShape instanceof Shape3D.CartesianShape => true
          """)
  void anExpressionHasJavasValue(String expression, String expected) {
    assertThat(Sandbox.ofMain("print(" + expression + ");").output()).containsExactly(expected);
  }

  @Test
  void assignmentsConvertAndCountAsInJava() {
    String code =
        """
        int i = 5; i += 2.7; i *= 1.5; print(i);
        int[] a = {1, 2, 3}; int k = 0;
        a[k++] += 10; a[k] = k++ + ++k; print(a + " " + k);
        double d = 1; d /= 4; print(d-- + " " + d);
        float yes = 3 > 2; boolean on = true; on &= yes; print(yes + " " + on);
        String s = "n"; s += 1; s += 2.0; print(s);
        int x, y; x = y = 4; print(x + y);
        """;
    assertThat(Sandbox.ofMain(code).output())
        .containsExactly("10", "{11, 4, 3} 3", "0.25 -0.75", "1.0 true", "n12.0", "8");
  }

  @Test
  void loopsAndSwitchesJumpAsInJava() {
    String code =
        """
        String s = "";
        outer: for (int i = 0; i < 4; i++) {
          for (int j = 0, n = 9; j < n; j++, n--) {
            if (j == 2) continue outer;
            if (i == 2) break outer;
            s += i + "" + j + " ";
          }
        }
        print(s);
        int n = 0;
        do { n++; if (n == 1) continue; } while (n < 0);
        print(n);
        for (String word : new String[] {"a", "b", "z"}) {
          switch (word) {
            case "a": print("first");
            case "b": print("early"); break;
            default: continue;
          }
          switch (n++) { case 1 -> print("one"); case 2 -> { print("two"); } }
        }
        """;
    assertThat(Sandbox.ofMain(code).output())
        .containsExactly("00 01 10 11 ", "1", "first", "early", "one", "early", "two");
  }

  @Test
  void overloadsArePickedByTypeAndArraysArePassedByReference() {
    String members =
        """
        String f(int x) { return "int"; }
        String f(double x) { return "double"; }
        String f(double[] x) { x[0] = 9; return "array"; }
        double width(Shape shape, double times) { return shape.sx * times; }
        int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
        """
            + Sandbox.main(
                "double[] a = {1}; print(f(1) + f(1.0) + f(a) + a[0] + f({2})); print(width(3)); print(fib(15));");
    assertThat(Sandbox.ofMembers(members).output())
        .containsExactly("intdoublearray9.0array", "3.0", "610");
  }

  @Test
  void fieldsStartAfreshForEachOutsideCallButStaticsLastTheRun() {
    try (Sandbox sandbox = new Sandbox()) {
      sandbox.put(
          "Counter.psm",
          """
          public class Counter extends ShapeGrammar {
            int own = 10;
            static int all = 0;
            void bump() { own++; all++; }
            public Counter() { bump(); bump(); print(own + " " + all); rules { a::{terminal}; } }
            int peek() { return this.own; }
          }
          """);
      sandbox.put(
          "M.psm",
          Sandbox.model(
              Sandbox.main(
                  "rules { a::{Counter(), Counter()}; } print(Counter.peek() + Counter.all);")));
      assertThat(sandbox.runAndCompare().output()).containsExactly("12 2", "12 4", "14");
    }
  }

  @Test
  void importsResolveFromTheRootAndMayRunInACircle() {
    try (Sandbox sandbox = new Sandbox().mainFile("town/M.psm")) {
      sandbox.put(
          "town/M.psm",
          "package town; import parts.*;"
              + Sandbox.model(
                  "static int size() { return 3; }"
                      + Sandbox.main("rules { a::{Door.plain()}; }")));
      sandbox.put("town/Broken.psm", "not a model");
      sandbox.put(
          "parts/Door.psml",
          """
          package parts; import town.M; import town.Broken;
          public class Door extends ShapeGrammar {
            void plain() { rules { leaf::S(M.size(), 1, 1){terminal}; } }
            void unused() { Broken.thing(); }
          }
          """);
      assertThat(sandbox.run().rows()).contains("leaf solid 1 3", "plain group 1 3");
    }
  }

  @Test
  void aLongStringIsBuiltWithinTheLimits() {
    assertThat(
            Sandbox.ofMain(
                    "String s = \"\"; for (int i = 0; i < 1000000; i++) s += \"0123456789\"; String t = s + \"a\"; print((s + \"b\" == t) + \" \" + t.length());")
                .output())
        .containsExactly("false 10000001");
  }
}
