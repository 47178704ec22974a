package org.psml.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Site;
import org.psml.engine.base.Spelling;
import org.psml.engine.code.Fault;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Shape;
import org.psml.engine.code.Text;
import org.psml.engine.code.Type;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.Values;
import org.psml.engine.geometry.CoordinateSystem;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Primitive;
import org.psml.engine.geometry.ShapeType;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.Vec3;
import org.psml.engine.syntax.Expr;
import org.psml.engine.syntax.Name;

/** Compiles what can be asked of a shape, and done with shapes. */
final class ShapeMembers {
  static final List<String> PROPERTIES =
      List.of(
          "sx", "sy", "sz", "h", "tx", "ty", "tz", "r", "ri", "theta", "phi", "name", "path",
          "isVoid");
  static final List<String> METHODS = List.of("volume", "intersects", "geometricBoolean", "remove");

  private ShapeMembers() {}

  /** {@code shape.s.x} or {@code shape.t.x}, which is {@code sx} or {@code tx}; else null. */
  static @Nullable Typed component(Expr.Access access, Context context) {
    if (access.owner() instanceof Expr.Access vector
        && (vector.name().text() + "." + access.name().text()).matches("[st]\\.[xyz]")) {
      Name name =
          new Name(
              vector.name().text() + access.name().text(), vector.name().span().to(access.span()));
      return property(context.expression(vector.owner(), Type.SHAPE), name, context);
    }
    return null;
  }

  static Typed property(Typed owner, Name name, Context context) {
    Site site = context.site(name.span());
    ValueCode code = owner.value();
    Function<Frame, Shape> shape = frame -> Values.shape(code.run(frame), site);
    return switch (name.text()) {
      case "sx" -> Typed.number(Type.DOUBLE, frame -> size(shape.apply(frame)).x());
      case "sy", "h" -> Typed.number(Type.DOUBLE, frame -> size(shape.apply(frame)).y());
      case "sz" -> Typed.number(Type.DOUBLE, frame -> size(shape.apply(frame)).z());
      case "tx" -> Typed.number(Type.DOUBLE, frame -> shape.apply(frame).centre().x());
      case "ty" -> Typed.number(Type.DOUBLE, frame -> shape.apply(frame).centre().y());
      case "tz" -> Typed.number(Type.DOUBLE, frame -> shape.apply(frame).centre().z());
      case "r", "ri", "theta", "phi" ->
          Typed.number(Type.DOUBLE, frame -> round(shape.apply(frame), name.text(), site));
      case "name" -> Typed.value(Type.STRING, frame -> new Text(shape.apply(frame).name(), null));
      case "path" -> Typed.value(Type.STRING, frame -> new Text(shape.apply(frame).path(), null));
      case "isVoid" -> Typed.truth(frame -> shape.apply(frame).isVoid());
      default ->
          throw new Mistake(
              name.span(),
              "a shape has no property '" + name.text() + "'",
              METHODS.contains(name.text())
                  ? "it is a method: write " + name.text() + "()"
                  : Spelling.nearestOrAll(name.text(), PROPERTIES, "its properties are"));
    };
  }

  private static Vec3 size(Shape shape) {
    Solid solid = shape.solid();
    return solid == null ? Vec3.ZERO : solid.size();
  }

  private static double round(Shape shape, String property, Site site) {
    if (!(shape.solid() instanceof Primitive primitive)) {
      throw new Fault(site, "'" + shape.name() + "' is no primitive, so it has no " + property);
    }
    try {
      return switch (property) {
        case "r" -> primitive.outerRadius();
        case "ri" -> primitive.innerRadius();
        case "theta" -> primitive.theta();
        default -> primitive.phi();
      };
    } catch (GeometryException lacking) {
      throw new Fault(
          site,
          "'" + shape.name() + "' is a " + primitive.type().word() + ", which has no " + property,
          "every shape has the sizes sx, sy and sz; instanceof tells what a shape is");
    }
  }

  /** A method of a shape, or of an array of shapes. */
  static Typed call(Typed owner, Expr.Call call, Context context) {
    String name = call.name().text();
    Site site = context.site(call.name().span());
    if (name.equals("geometricBoolean")) {
      return combination(owner, call, site, context);
    }
    if (owner.type().isArray() || !METHODS.contains(name)) {
      throw new Mistake(
          call.name().span(),
          owner.type().withArticle() + " has no method '" + name + "'",
          PROPERTIES.contains(name)
              ? "it is a property: leave out the brackets"
              : Spelling.didYouMean(name, METHODS));
    }
    Calls.requireCount(call, name.equals("intersects") ? 1 : 0);
    Function<Frame, Shape> shape = frame -> Values.shape(owner.value().run(frame), site);
    if (name.equals("remove")) {
      return Typed.effect(frame -> frame.machine.shapes().remove(shape.apply(frame), site));
    }
    if (name.equals("intersects")) {
      ValueCode other = context.expression(call.arguments().get(0), Type.SHAPE).value();
      return Typed.truth(
          frame ->
              frame
                  .machine
                  .shapes()
                  .intersects(shape.apply(frame), Values.shape(other.run(frame), site), site));
    }
    return Typed.number(
        Type.DOUBLE,
        frame -> {
          Solid solid = shape.apply(frame).solid();
          return solid == null ? 0 : solid.volume();
        });
  }

  private static Typed combination(Typed owner, Expr.Call call, Site site, Context context) {
    Calls.requireCount(call, 2);
    Typed given = context.expression(call.arguments().get(0));
    Typed other =
        given.type().equals(Type.SHAPE.array())
            ? given
            : Types.assign(given, Type.SHAPE, call.arguments().get(0).span(), context);
    ValueCode operator = context.expression(call.arguments().get(1), Type.STRING).value();
    return Typed.value(
        owner.type(),
        frame -> {
          List<Shape> shapes = Values.shapes(owner.value().run(frame), site);
          List<Shape> others = Values.shapes(other.value().run(frame), site);
          String sign = Values.text(operator.run(frame), site).toString();
          List<Shape> results = frame.machine.shapes().combine(shapes, sign, others, site);
          return owner.type().isArray()
              ? ArrayExpressions.ofShapes(results, frame)
              : results.get(0);
        });
  }

  static Typed instanceOf(Expr.InstanceOf test, Context context) {
    ValueCode operand = context.expression(test.operand(), Type.SHAPE).value();
    Predicate<Primitive> kind = kind(test.type());
    return Typed.truth(
        frame ->
            operand.run(frame) instanceof Shape shape
                && shape.solid() instanceof Primitive primitive
                && kind.test(primitive));
  }

  private static Predicate<Primitive> kind(Name name) {
    String word = name.text().replaceFirst("^Shape3D\\.", "");
    List<String> words = new ArrayList<>();
    for (CoordinateSystem system : CoordinateSystem.values()) {
      if (system.word().equals(word)) {
        return primitive -> primitive.system() == system;
      }
      words.add(system.word());
    }
    for (ShapeType type : ShapeType.values()) {
      if (type.word().equals(word)) {
        return primitive -> primitive.type() == type;
      }
      words.add(type.word());
    }
    throw new Mistake(
        name.span(),
        "there is no type of shape '" + word + "'",
        Spelling.nearestOrAll(word, words, "there are"));
  }
}
