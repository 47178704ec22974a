package org.psml.engine.compile.context;

import java.util.List;
import java.util.StringJoiner;
import org.psml.engine.code.MethodCode;
import org.psml.engine.code.value.Type;
import org.psml.engine.syntax.ClassFile;

/** A method with its types resolved. */
public record DeclaredMethod(
    DeclaredClass owner,
    ClassFile.Method syntax,
    List<Type> parameters,
    Type result,
    MethodCode code) {

  public String name() {
    return syntax.name().text();
  }

  public boolean isConstructor() {
    return name().equals(owner.name());
  }

  /** As {@code Wheel(Shape wheel, double rim)}. */
  public String signature() {
    StringJoiner text = new StringJoiner(", ", name() + "(", ")");
    for (int i = 0; i < parameters.size(); i++) {
      text.add(parameters.get(i) + " " + syntax.parameters().get(i).name().text());
    }
    return text.toString();
  }
}
