package org.psml.engine.compile.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Wording;
import org.psml.engine.code.ExecutionContext;
import org.psml.engine.code.Frame;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.Shape;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypeRules;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.compile.operator.ArrayExpressions;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.CoordinateSystem;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.primitive.ShapeType;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Name;

/** Compiles what can be asked of a shape, and done with shapes. */
public final class ShapeMembers {
  public static final List<String> PROPERTIES =
      List.of(
          "sx",
          "sy",
          "sz",
          "h",
          "tx",
          "ty",
          "tz",
          "rx",
          "ry",
          "rz",
          "material",
          "r",
          "ri",
          "theta",
          "phi",
          "name",
          "path",
          "isVoid");
  public static final List<String> METHODS =
      List.of(
          "volume",
          "area",
          "footprint",
          "contact",
          "terminals",
          "instances",
          "intersects",
          "geometricBoolean",
          "hull",
          "remove");

  private ShapeMembers() {}

  /** {@code shape.s.x} or {@code shape.t.x}, which is {@code sx} or {@code tx}; else null. */
  static @Nullable TypedCode component(Expr.Access access, CompileContext context) {
    if (access.owner() instanceof Expr.Access vector
        && (vector.name().text() + "." + access.name().text()).matches("[st]\\.[xyz]")) {
      Name name =
          new Name(
              vector.name().text() + access.name().text(), vector.name().span().to(access.span()));
      return property(context.expression(vector.owner(), Type.SHAPE), name, context);
    }
    return null;
  }

  static TypedCode property(TypedCode owner, Name name, CompileContext context) {
    CodeSite site = context.site(name.span());
    ValueCode code = owner.value();
    Function<Frame, Shape> shape = frame -> Values.shape(code.run(frame), site);
    return switch (name.text()) {
      case "sx" -> TypedCode.number(Type.DOUBLE, frame -> size(shape.apply(frame)).x());
      case "sy", "h" -> TypedCode.number(Type.DOUBLE, frame -> size(shape.apply(frame)).y());
      case "sz" -> TypedCode.number(Type.DOUBLE, frame -> size(shape.apply(frame)).z());
      case "tx" -> TypedCode.number(Type.DOUBLE, frame -> shape.apply(frame).centre().x());
      case "ty" -> TypedCode.number(Type.DOUBLE, frame -> shape.apply(frame).centre().y());
      case "tz" -> TypedCode.number(Type.DOUBLE, frame -> shape.apply(frame).centre().z());
      case "rx" -> TypedCode.number(Type.DOUBLE, frame -> shape.apply(frame).angles().x() + 0.0);
      case "ry" -> TypedCode.number(Type.DOUBLE, frame -> shape.apply(frame).angles().y() + 0.0);
      case "rz" -> TypedCode.number(Type.DOUBLE, frame -> shape.apply(frame).angles().z() + 0.0);
      case "material" ->
          TypedCode.value(Type.STRING, frame -> new TextValue(shape.apply(frame).material(), null));
      case "r", "ri", "theta", "phi" ->
          TypedCode.number(Type.DOUBLE, frame -> round(shape.apply(frame), name.text(), site));
      case "name" ->
          TypedCode.value(Type.STRING, frame -> new TextValue(shape.apply(frame).name(), null));
      case "path" ->
          TypedCode.value(Type.STRING, frame -> new TextValue(shape.apply(frame).path(), null));
      case "isVoid" -> TypedCode.ofBoolean(frame -> shape.apply(frame).isVoid());
      default ->
          throw new SourceError(
              name.span(),
              "a shape has no property '" + name.text() + "'",
              METHODS.contains(name.text())
                  ? "it is a method: write " + name.text() + "()"
                  : Wording.nearestOrAll(name.text(), PROPERTIES, "its properties are"));
    };
  }

  private static Vec3 size(Shape shape) {
    Solid solid = shape.solid();
    return solid == null ? Vec3.ZERO : solid.size();
  }

  private static double round(Shape shape, String property, CodeSite site) {
    if (!(shape.solid() instanceof Primitive primitive)) {
      throw new ModelRuntimeError(
          site, "'" + shape.name() + "' is no primitive, so it has no " + property);
    }
    try {
      return switch (property) {
        case "r" -> primitive.outerRadius();
        case "ri" -> primitive.innerRadius();
        case "theta" -> primitive.theta();
        default -> primitive.phi();
      };
    } catch (GeometryException lacking) {
      throw new ModelRuntimeError(
          site,
          "'" + shape.name() + "' is a " + primitive.type().word() + ", which has no " + property,
          "every shape has the sizes sx, sy and sz; instanceof tells what a shape is");
    }
  }

  /** A method of a shape, or of an array of shapes. */
  static TypedCode call(TypedCode owner, Expr.Call call, CompileContext context) {
    String name = call.name().text();
    CodeSite site = context.site(call.name().span());
    if (name.equals("geometricBoolean")) {
      return combination(owner, call, site, context);
    }
    if (name.equals("hull") && owner.type().dimensions() <= 1) {
      return hull(owner, call, site);
    }
    if (owner.type().isArray() || !METHODS.contains(name)) {
      throw new SourceError(
          call.name().span(),
          owner.type().withArticle() + " has no method '" + name + "'",
          PROPERTIES.contains(name)
              ? "it is a property: leave out the brackets"
              : Wording.didYouMean(name, METHODS));
    }
    call.requireCount(name.matches("intersects|contact|terminals|instances") ? 1 : 0);
    Function<Frame, Shape> shape = frame -> Values.shape(owner.value().run(frame), site);
    return switch (name) {
      case "remove" ->
          TypedCode.effect(frame -> frame.execution.shapes().remove(shape.apply(frame), site));
      case "intersects", "contact" -> {
        ValueCode code = context.expression(call.arguments().get(0), Type.SHAPE).value();
        Function<Frame, Shape> other = frame -> Values.shape(code.run(frame), site);
        yield name.equals("contact")
            ? TypedCode.number(Type.DOUBLE, frame -> shape.apply(frame).contact(other.apply(frame)))
            : TypedCode.ofBoolean(
                frame ->
                    frame
                        .execution
                        .shapes()
                        .intersects(shape.apply(frame), other.apply(frame), site));
      }
      case "terminals", "instances" -> query(shape, call, site, context);
      case "footprint" -> TypedCode.number(Type.DOUBLE, frame -> shape.apply(frame).footprint());
      default ->
          TypedCode.number(
              Type.DOUBLE,
              frame -> {
                Solid solid = shape.apply(frame).solid();
                return solid == null ? 0 : name.equals("area") ? solid.area() : solid.volume();
              });
    };
  }

  private static TypedCode query(
      Function<Frame, Shape> shape, Expr.Call call, CodeSite site, CompileContext context) {
    ValueCode code = context.expression(call.arguments().get(0), Type.STRING).value();
    boolean terminals = call.name().text().equals("terminals");
    return TypedCode.value(
        Type.SHAPE.array(),
        frame -> {
          Shape below = shape.apply(frame);
          String path = Values.text(code.run(frame), site).toString();
          ExecutionContext.ShapeQueries queries = frame.execution.shapes();
          return ArrayExpressions.ofShapes(
              terminals
                  ? queries.terminals(below, path, site)
                  : queries.instances(below, path, site),
              frame);
        });
  }

  private static TypedCode hull(TypedCode owner, Expr.Call call, CodeSite site) {
    call.requireCount(0);
    return TypedCode.value(
        Type.SHAPE,
        frame -> {
          List<Shape> shapes = Values.shapes(owner.value().run(frame), site);
          return (shapes.isEmpty() ? frame.execution.scope() : shapes.get(0)).hullOf(shapes, site);
        });
  }

  /** An argument that may be one shape or an array of them. */
  public static ValueCode shapeOrShapes(Expr argument, CompileContext context) {
    TypedCode given = context.expression(argument);
    return (given.type().equals(Type.SHAPE.array())
            ? given
            : TypeRules.assign(given, Type.SHAPE, argument.span(), context))
        .value();
  }

  private static TypedCode combination(
      TypedCode owner, Expr.Call call, CodeSite site, CompileContext context) {
    call.requireCount(2);
    ValueCode other = shapeOrShapes(call.arguments().get(0), context);
    ValueCode operator = context.expression(call.arguments().get(1), Type.STRING).value();
    return TypedCode.value(
        owner.type(),
        frame -> {
          List<Shape> shapes = Values.shapes(owner.value().run(frame), site);
          List<Shape> others = Values.shapes(other.run(frame), site);
          String sign = Values.text(operator.run(frame), site).toString();
          List<Shape> results = frame.execution.shapes().combine(shapes, sign, others, site);
          return owner.type().isArray()
              ? ArrayExpressions.ofShapes(results, frame)
              : results.get(0);
        });
  }

  static TypedCode instanceOf(Expr.InstanceOf test, CompileContext context) {
    ValueCode operand = context.expression(test.operand(), Type.SHAPE).value();
    Predicate<Primitive> kind = kind(test.type());
    return TypedCode.ofBoolean(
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
    throw new SourceError(
        name.span(),
        "there is no type of shape '" + word + "'",
        Wording.nearestOrAll(word, words, "there are"));
  }
}
