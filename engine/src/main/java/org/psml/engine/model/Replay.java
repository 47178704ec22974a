package org.psml.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.Primitive;

/** Shows the frames of a motion. Unlike {@link Model#at}, it makes models only fit to look at. */
public record Replay(Model model, Motion motion) {
  /** A solid that is no primitive, so that its texture does not slide as it moves. */
  private record FixedTextureSolid(Solid solid) implements Solid {
    @Override
    public Vec3 size() {
      return solid.size();
    }

    @Override
    public double volume() {
      return solid.volume();
    }

    @Override
    public Mesh mesh(int segments) {
      return solid.mesh(segments);
    }

    @Override
    public void addTo(Hasher hasher) {
      solid.addTo(hasher);
    }
  }

  /** The solid of the model that a solid of a frame stands for. Any other solid is itself. */
  public static Solid unwrapped(Solid solid) {
    return solid instanceof FixedTextureSolid moving ? moving.solid() : solid;
  }

  /** One frame, with each element in its own material or, given a paint, in a colour by number. */
  public Model frame(int frame, @Nullable IntFunction<Colour> paint) {
    PoseRewriter.PartFactory factory =
        (number, holder, solid) ->
            paint == null
                ? new Terminal(solid instanceof Primitive ? new FixedTextureSolid(solid) : solid)
                : Node.leaf(
                    holder.origin(),
                    new FixedTextureSolid(solid),
                    flat(paint.apply(number)),
                    false);
    return new Model(
        PoseRewriter.of(model.root(), number -> motion.pose(number, frame), factory),
        model.segments());
  }

  /** A model at rest, with each element in a colour by its number. */
  public static Model painted(Model model, IntFunction<Colour> paint) {
    List<Pose> poses = new ArrayList<>();
    model.root().elements().forEach(element -> poses.add(element.pose()));
    return new Model(
        PoseRewriter.of(
            model.root(),
            poses::get,
            (number, holder, solid) ->
                Node.leaf(holder.origin(), solid, flat(paint.apply(number)), false)),
        model.segments());
  }

  /** The look of a plain colour, whatever is inherited. */
  public static Appearance flat(Colour colour) {
    Appearance look = new Appearance(Appearance.Key.DIFFUSE, colour, null);
    look = new Appearance(Appearance.Key.AMBIENT, colour, look);
    look = new Appearance(Appearance.Key.EMISSIVE, Colour.BLACK, look);
    look = new Appearance(Appearance.Key.BUMP_MAP, Appearance.NO_IMAGE, look);

    return new Appearance(Appearance.Key.TEXTURE, Appearance.NO_IMAGE, look);
  }
}
