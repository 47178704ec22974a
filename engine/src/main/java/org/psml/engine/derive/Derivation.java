package org.psml.engine.derive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Site;
import org.psml.engine.base.Span;
import org.psml.engine.base.Spelling;
import org.psml.engine.code.ArrayValue;
import org.psml.engine.code.Block;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.Fault;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Input;
import org.psml.engine.code.Invocation;
import org.psml.engine.code.Machine;
import org.psml.engine.code.MethodCode;
import org.psml.engine.code.Shape;
import org.psml.engine.code.Slots;
import org.psml.engine.code.Type;
import org.psml.engine.code.Values;
import org.psml.engine.geometry.Placed;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Primitive;
import org.psml.engine.geometry.Vec3;

/** One run of a program: the machine that its code talks to, from {@code main} to the result. */
final class Derivation implements Machine {
  private final Run run;
  private final Growth growth;
  private final Rewriter rewriter;
  private final Queries queries;

  Derivation(Run run) {
    this.run = run;
    this.growth = new Growth(run);
    this.rewriter = new Rewriter(run, growth, this);
    this.queries = new Queries(run);
  }

  /** Runs the program. This is the one border at which its errors are caught. */
  Derived result() {
    Diagnostic error = null;
    try {
      runMain(requireNonNull(run.program.main()));
    } catch (Fault fault) {
      error = errorAt(fault);
    } catch (Mistake mistake) {
      Diagnostic found = mistake.diagnostic();
      error =
          new Diagnostic(
              found.severity(),
              found.span(),
              found.message(),
              found.hint(),
              run.place.trail().chain(run.program));
    } catch (StackOverflowError overflow) {
      error = errorAt(run.budget.past(run.place.origin.site(), "is nested too deeply", null));
    } catch (OutOfMemoryError exhausted) {
      run.place.abandon();
      run.statics.clear();
      run.memo.clear();
      growth.unwind();
      error =
          errorAt(
              run.budget.past(
                  run.place.origin.site(), "runs out of memory", Diagnostic.MORE_MEMORY));
    }
    growth.unwind();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Transcript.Warning warning : run.transcript.warnings()) {
      Span span = run.program.locate(warning.topic().site()).orElseThrow();
      diagnostics.add(
          new Diagnostic(
              Diagnostic.Severity.WARNING,
              span,
              warning.message(),
              warning.hint(),
              warning.trail().chain(run.program)));
    }
    if (error != null) {
      diagnostics.add(error);
    }
    List<LoadedGroup> groups =
        error == null
            ? run.resources.groupsAmong(growth.rootInputs())
            : run.resources.groupsSoFar();
    return new Derived(
        error == null ? growth.root() : null,
        diagnostics,
        run.transcript.lines(),
        groups,
        run.meter.work(run.program));
  }

  private Diagnostic errorAt(Fault fault) {
    return new Diagnostic(
        Diagnostic.Severity.ERROR,
        run.program.locate(fault.site()).orElseThrow(),
        String.valueOf(fault.getMessage()),
        fault.hint(),
        run.place.trail().chain(run.program));
  }

  private void runMain(MethodCode main) {
    Slots variables = new Slots(main.slotCount, main.slotCount, 0);
    if (main.slotCount > MethodCode.MY_SHAPE + 1) {
      variables.values[MethodCode.MY_SHAPE + 1] = new ArrayValue(Type.STRING, 0, 0);
    }
    Hasher identity = new Hasher().add(main.identity);
    run.program.classes().forEach(each -> identity.add(each.input.name()));
    growth.grow(
        new Situation(run.place, main.owner, Map.of(), new Slots(0, 0, 0), null, true),
        main.input,
        identity.digest(),
        () -> {
          run.program.classes().forEach(this::statics);
          execute(
              new Invocation(main, List.of(), true, false, main.origin.site()), variables, null);
        });
  }

  /** Runs a method's body at the node at work. */
  private Frame execute(Invocation invocation, Slots variables, @Nullable Slots sharedFields) {
    MethodCode method = invocation.method();
    if (method.holdsRules) {
      variables.values[MethodCode.MY_SHAPE] = scope();
    }
    if (invocation.takesShape()) {
      variables.values[MethodCode.MY_SHAPE + 1] = scope();
    }
    int fieldCount = method.owner.fields.size();
    Frame frame =
        new Frame(
            this,
            variables,
            sharedFields != null ? sharedFields : new Slots(fieldCount, fieldCount, now()));
    if (sharedFields == null) {
      run.read(method.owner.input);
      method.owner.fieldInitializers.forEach(initializer -> initializer.run(frame));
    }
    method.body.run(frame);
    return frame;
  }

  /** Calls a method on a shape, as a node of its own. */
  void grow(Invocation invocation, Frame caller, Primitive shape, Pose pose, long seat) {
    MethodCode method = invocation.method();
    Slots arguments = invocation.evaluateArguments(caller);
    Slots fields = invocation.freshFields() ? null : caller.fields;
    Place place = growth.child(method.origin, shape, pose, seat, true);
    growth.grow(
        new Situation(place, method.owner, Map.of(), arguments, fields, true),
        method.input,
        invocation.takesShape() ? new Hasher().add(method.identity).digest() : method.identity,
        () -> execute(invocation, arguments.copy(place.serial), fields));
  }

  @Override
  public void perform(Invocation invocation, Frame caller) {
    if (invocation.method().holdsRules) {
      grow(
          invocation,
          caller,
          run.place.primitive,
          Pose.IDENTITY,
          run.place.nextSeat(invocation.method().origin.name()));
    } else {
      call(invocation, caller);
    }
  }

  @Override
  public Frame call(Invocation invocation, Frame caller) {
    MethodCode method = invocation.method();
    Slots arguments = invocation.evaluateArguments(caller);
    Slots fields = invocation.freshFields() ? null : caller.fields;
    if (!method.holdsRules) {
      run.budget.descend(method.origin);
      run.read(method.input);
      Frame frame = execute(invocation, arguments, fields);
      run.budget.ascend();
      return frame;
    }
    Place place =
        growth.child(
            method.origin,
            run.place.primitive,
            Pose.IDENTITY,
            run.place.nextSeat(method.origin.name()),
            true);
    long watch = growth.enter(place, method.input);
    Frame frame = execute(invocation, arguments.copy(place.serial), fields);
    growth.leave(place, watch, true);
    return frame;
  }

  @Override
  public void derive(Block block, Frame frame) {
    Place place = run.place;
    long seat = place.nextSeat(block.tag());
    if (block.start() == null) {
      rewriter.grow(block.axiom(), frame, place.primitive, Pose.IDENTITY, seat);
      return;
    }
    List<Shape> starts = Values.shapes(block.start().run(frame), block.site());
    for (int i = 0; i < starts.size(); i++) {
      Placed start = ((ShapeValue) starts.get(i)).placedIn(place);
      if (start != null) {
        Vec3 size = start.solid().size();
        Primitive shape =
            start.solid() instanceof Primitive primitive
                ? primitive
                : Primitive.box(size.x(), size.y(), size.z());
        rewriter.grow(block.axiom(), frame, shape, start.pose(), Place.seat(seat, i));
      }
    }
  }

  @Override
  public Slots statics(ClassCode owner) {
    Slots statics = run.statics.get(owner);
    if (statics == null) {
      statics = new Slots(owner.statics.size(), owner.statics.size(), 0);
      run.statics.put(owner, statics);
      run.read(owner.input);
      Frame frame = new Frame(this, new Slots(0, 0, 0), new Slots(0, 0, 0));
      owner.staticInitializers.forEach(initializer -> initializer.run(frame));
    }
    return statics;
  }

  @Override
  public long now() {
    return run.place.serial;
  }

  @Override
  public void read(Input input, long born) {
    run.recorder.read(input, born);
  }

  @Override
  public void touched(long born) {
    run.recorder.touched(born);
  }

  @Override
  public void spend(long steps, Site site) {
    run.budget.spend(steps, site);
  }

  @Override
  public Fault pastLimit(Site site, String deed) {
    return run.budget.past(site, deed, null);
  }

  @Override
  public Shape scope() {
    Place place = run.place;
    if (place.asValue == null) {
      place.asValue =
          new ShapeValue(run, place, place, Pose.IDENTITY, new Matter(place.shape), false);
    }
    return place.asValue;
  }

  @Override
  public @Nullable Object attribute(Input name) {
    AttributeScope holder = run.place.attributes.holderOf(name.name());
    read(name, holder.born());
    return holder.values().get(name.name());
  }

  @Override
  public Fault missingAttribute(Input name, Site site) {
    String near = Spelling.didYouMean(name.name(), run.place.attributes.names());
    return new Fault(
        site,
        "nothing has loaded the attribute '" + name.name() + "'",
        near != null
            ? near
            : "load it with useAttributes(file, group) in a rule above, or give it a default: @"
                + name.name()
                + " ?? 1");
  }

  @Override
  public double random() {
    run.read(run.randomInput);
    return run.place.draw();
  }

  @Override
  public int splitIndex() {
    return piece().index();
  }

  @Override
  public int splitTotal() {
    return piece().total();
  }

  private Place.Piece piece() {
    read(run.pieceInput, run.place.piece.born());
    return run.place.piece;
  }

  @Override
  public void print(String line, Site site) {
    if (!run.transcript.print(line)) {
      throw run.budget.past(site, "prints more than " + run.transcript.limit(), Budget.RAISE);
    }
  }

  @Override
  public Shapes shapes() {
    return queries;
  }
}
