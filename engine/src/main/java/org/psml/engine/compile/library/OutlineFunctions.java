package org.psml.engine.compile.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.psml.engine.code.OutlineFiles;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Expr;

/** {@code loadOutlines} and {@code loadValues}. */
public final class OutlineFunctions {
  private static final Type RING = Type.DOUBLE.array();
  private static final Type OUTLINE = RING.array();

  private OutlineFunctions() {}

  public static TypedCode call(Expr.Call call, CompileContext context) {
    Path home = context.sourceFile();
    return new MethodTable("PSML")
        .add(OUTLINE.array(), "loadOutlines", run -> outlines(run, file(run, home)), Type.STRING)
        .add(
            RING,
            "loadValues",
            run ->
                numbers(
                    run,
                    run.execution()
                        .outlineFiles()
                        .values(file(run, home), run.text(1), run.number(2))),
            Type.STRING,
            Type.STRING,
            Type.DOUBLE)
        .call(null, call, context);
  }

  private static OutlineFiles.Call file(Arguments call, Path home) {
    TextValue name = Values.text(call.get(0), call.site());
    return new OutlineFiles.Call(
        name.toString(), Objects.requireNonNullElse(name.sourceFile(), home), call.site());
  }

  private static ArrayValue outlines(Arguments call, OutlineFiles.Call file) {
    List<ArrayValue> outlines = new ArrayList<>();
    for (double[][] rings : call.execution().outlineFiles().outlines(file)) {
      List<ArrayValue> copies = new ArrayList<>(rings.length);
      for (double[] ring : rings) {
        copies.add(numbers(call, ring));
      }
      outlines.add(call.newArray(RING, copies));
    }
    return call.newArray(OUTLINE, outlines);
  }

  private static ArrayValue numbers(Arguments call, double[] numbers) {
    call.charge(4L * numbers.length);
    ArrayValue copy = new ArrayValue(Type.DOUBLE, numbers.length, call.execution().currentSerial());
    System.arraycopy(numbers, 0, copy.numbers, 0, numbers.length);
    return copy;
  }
}
