package org.psml.engine.code;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.code.input.Input;

/** A class's fields. The compiler fills it in, and nothing changes it afterwards. */
public final class ClassCode {
  /** The input that stands for the declarations of all the fields. */
  public final Input input;

  public final Map<String, Binding> fields = new LinkedHashMap<>();
  public final Map<String, Binding> statics = new LinkedHashMap<>();
  public final List<StatementCode> fieldInitializers = new ArrayList<>();
  public final List<StatementCode> staticInitializers = new ArrayList<>();

  public ClassCode(Input input) {
    this.input = input;
  }
}
