package org.psml.engine.derive.rules;

import org.psml.engine.base.Wording;
import org.psml.engine.code.Frame;
import org.psml.engine.code.RuleFunction;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Values;
import org.psml.engine.model.IfcClass;
import org.psml.engine.model.Property;

/** Carries out {@code property}, and checks the values of the keys that have a meaning. */
final class PropertyEvaluator {
  private PropertyEvaluator() {}

  static Property evaluate(RuleFunction.SetProperty call, Frame frame) {
    String key = Values.text(call.key().run(frame), call.site()).toString();
    Object value = call.value().run(frame);
    if (key.equals(Property.IFC)) {
      String name = Values.text(value, call.site()).toString();
      return new Property(
          key,
          IfcClass.named(name)
              .orElseThrow(
                  () ->
                      new ModelRuntimeError(
                          call.site(),
                          "there is no IFC class '" + name + "' for an element",
                          Wording.nearestOrAll(name, IfcClass.names(), "there are")))
              .name());
    }
    if ((value instanceof TextValue || value instanceof Boolean)
        && !Property.NUMERIC.contains(key)) {
      return new Property(key, value.toString());
    }
    double number = Values.number(value, call.site());
    if (!Double.isFinite(number) || (key.equals(Property.DENSITY) && number < 0)) {
      throw new ModelRuntimeError(
          call.site(), "the property '" + key + "' cannot be " + Wording.number(number));
    }
    return new Property(key, number + 0.0);
  }
}
