package org.psml.engine.compile;

import java.util.List;
import java.util.StringJoiner;
import org.psml.engine.code.MethodCode;
import org.psml.engine.code.Type;
import org.psml.engine.syntax.ClassFile;

/** A method with its types resolved. */
record DeclaredMethod(
    DeclaredClass owner,
    ClassFile.Method syntax,
    List<Type> parameters,
    Type result,
    MethodCode code) {

  String name() {
    return syntax.name().text();
  }

  boolean isConstructor() {
    return name().equals(owner.name());
  }

  /** As {@code Wheel(Shape wheel, double rim)}. */
  String signature() {
    StringJoiner text = new StringJoiner(", ", name() + "(", ")");
    for (int i = 0; i < parameters.size(); i++) {
      text.add(parameters.get(i) + " " + syntax.parameters().get(i).name().text());
    }
    return text.toString();
  }
}
