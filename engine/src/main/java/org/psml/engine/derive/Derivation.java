package org.psml.engine.derive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.base.Wording;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.ExecutionContext;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Invocation;
import org.psml.engine.code.MethodCode;
import org.psml.engine.code.OutlineFiles;
import org.psml.engine.code.RuleBlock;
import org.psml.engine.code.SlowWork;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.Shape;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.code.value.VariableSlots;
import org.psml.engine.derive.cache.CachingTreeBuilder;
import org.psml.engine.derive.cache.InputContext;
import org.psml.engine.derive.cache.SubtreeCache;
import org.psml.engine.derive.context.Budget;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.derive.context.Transcript;
import org.psml.engine.derive.input.LoadedGroup;
import org.psml.engine.derive.query.QueryEvaluator;
import org.psml.engine.derive.query.ShapeValue;
import org.psml.engine.derive.rules.BlockInjector;
import org.psml.engine.derive.rules.RuleApplier;
import org.psml.engine.derive.tree.ActiveNode;
import org.psml.engine.derive.tree.AttributeScope;
import org.psml.engine.derive.tree.MutableGeometry;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.model.Node;

/** One run of a program: what its code calls on, from {@code main} to the result. */
final class Derivation implements ExecutionContext {
  private final DerivationContext context;
  private final SubtreeCache cache;
  private final MirrorResolver mirrors;
  private final CachingTreeBuilder treeBuilder;
  private final RuleApplier ruleApplier;
  private final BlockInjector injector;
  private final QueryEvaluator evaluator;

  Derivation(DerivationContext context, SubtreeCache cache, MirrorResolver mirrors) {
    this.mirrors = mirrors;
    this.cache = cache;
    this.context = context;
    this.treeBuilder = new CachingTreeBuilder(context, cache);
    this.ruleApplier = new RuleApplier(context, treeBuilder, this::deriveCall);
    this.injector = new BlockInjector(context, ruleApplier);
    this.evaluator = new QueryEvaluator(context);
  }

  /** Runs the program. All its errors are caught here. */
  DerivationResult result() {
    Diagnostic error = null;
    Node root = null;
    try {
      runMain(requireNonNull(context.program.main()));
      root = treeBuilder.root();
      root = root != null && context.mayReflect ? mirrors.resolve(root) : root;
    } catch (ModelRuntimeError modelRuntimeError) {
      error = errorAt(modelRuntimeError);
    } catch (SourceError sourceError) {
      Diagnostic found = sourceError.diagnostic();
      error =
          new Diagnostic(
              found.severity(),
              found.span(),
              found.message(),
              found.hint(),
              context.activeNode.trace().chain(context.program));
    } catch (StackOverflowError overflow) {
      error =
          errorAt(
              context.budget.exceeded(
                  context.activeNode.origin.site(), "is nested too deeply", null));
    } catch (OutOfMemoryError exhausted) {
      context.activeNode.abandon();
      context.statics.clear();
      cache.clear();
      treeBuilder.unwind();
      error =
          errorAt(
              context.budget.exceeded(
                  context.activeNode.origin.site(), "runs out of memory", Diagnostic.MORE_MEMORY));
    }
    treeBuilder.unwind();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Transcript.Warning warning : context.transcript.warnings()) {
      Span span = context.program.locate(warning.topic().site()).orElseThrow();
      diagnostics.add(
          new Diagnostic(
              Diagnostic.Severity.WARNING,
              span,
              warning.message(),
              warning.hint(),
              warning.trace().chain(context.program)));
    }
    if (error != null) {
      diagnostics.add(error);
    }
    List<LoadedGroup> groups =
        error == null
            ? context.resources.groupsAmong(treeBuilder.rootInputs())
            : context.resources.groupsSoFar();
    return new DerivationResult(
        error == null ? root : null,
        diagnostics,
        context.transcript.lines(),
        groups,
        context.meter.work(context.program),
        treeBuilder.fieldSamples());
  }

  private Diagnostic errorAt(ModelRuntimeError modelRuntimeError) {
    return new Diagnostic(
        Diagnostic.Severity.ERROR,
        context.program.locate(modelRuntimeError.site()).orElseThrow(),
        String.valueOf(modelRuntimeError.getMessage()),
        modelRuntimeError.hint(),
        context.activeNode.trace().chain(context.program));
  }

  private void runMain(MethodCode main) {
    VariableSlots variables = new VariableSlots(main.slotCount, main.slotCount, 0);
    if (main.slotCount > MethodCode.MY_SHAPE + 1) {
      variables.values[MethodCode.MY_SHAPE + 1] = new ArrayValue(Type.STRING, 0, 0);
    }
    Hasher identity = new Hasher().add(main.identity);
    context.program.classes().forEach(each -> identity.add(each.input.name()));
    treeBuilder.build(
        new InputContext(
            context.activeNode, main.owner, Map.of(), new VariableSlots(0, 0, 0), null, true),
        main.input,
        identity.digest(),
        () -> {
          context.program.classes().forEach(this::statics);
          execute(
              new Invocation(main, List.of(), true, false, main.origin.site()), variables, null);
        });
  }

  /** Runs a method's body at the node at work. */
  private Frame execute(
      Invocation invocation, VariableSlots variables, @Nullable VariableSlots sharedFields) {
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
            sharedFields != null
                ? sharedFields
                : new VariableSlots(fieldCount, fieldCount, currentSerial()));
    if (sharedFields == null) {
      context.read(method.owner.input);
      method.owner.fieldInitializers.forEach(initializer -> initializer.run(frame));
      treeBuilder.noteFields(method.owner, method.owner.fields, frame.fields);
    }
    method.body.run(frame);
    return frame;
  }

  /** Calls a method on a shape, as a node of its own. */
  private void deriveCall(
      Invocation invocation, Frame caller, Primitive shape, Pose pose, long siblingId) {
    MethodCode method = invocation.method();
    VariableSlots arguments = invocation.evaluateArguments(caller);
    VariableSlots fields = invocation.freshFields() ? null : caller.fields;
    ActiveNode node = treeBuilder.child(method.origin, shape, pose, siblingId, true);
    treeBuilder.build(
        new InputContext(node, method.owner, Map.of(), arguments, fields, true),
        method.input,
        invocation.takesShape() ? new Hasher().add(method.identity).digest() : method.identity,
        () -> execute(invocation, arguments.copy(node.serial), fields));
  }

  @Override
  public void perform(Invocation invocation, Frame caller) {
    if (invocation.method().holdsRules) {
      deriveCall(
          invocation,
          caller,
          context.activeNode.primitive,
          Pose.IDENTITY,
          context.activeNode.nextSiblingId(invocation.method().origin.name()));
    } else {
      call(invocation, caller);
    }
  }

  @Override
  public Frame call(Invocation invocation, Frame caller) {
    MethodCode method = invocation.method();
    VariableSlots arguments = invocation.evaluateArguments(caller);
    VariableSlots fields = invocation.freshFields() ? null : caller.fields;
    if (!method.holdsRules) {
      context.budget.descend(method.origin);
      context.read(method.input);
      Frame frame = execute(invocation, arguments, fields);
      context.budget.ascend();
      return frame;
    }
    ActiveNode node =
        treeBuilder.child(
            method.origin,
            context.activeNode.primitive,
            Pose.IDENTITY,
            context.activeNode.nextSiblingId(method.origin.name()),
            true);
    long watch = treeBuilder.enter(node, method.input);
    Frame frame = execute(invocation, arguments.copy(node.serial), fields);
    treeBuilder.leave(node, watch, true);
    return frame;
  }

  @Override
  public void derive(RuleBlock block, Frame frame) {
    ActiveNode node = context.activeNode;
    long siblingId = node.nextSiblingId(block.tag());
    if (block.start() == null) {
      ruleApplier.deriveSymbol(block.axiom(), frame, node.primitive, Pose.IDENTITY, siblingId);
      return;
    }
    injector.inject(block, Values.shapes(block.start().run(frame), block.site()), frame, siblingId);
  }

  @Override
  public VariableSlots statics(ClassCode owner) {
    VariableSlots statics = context.statics.get(owner);
    if (statics == null) {
      statics = new VariableSlots(owner.statics.size(), owner.statics.size(), 0);
      context.statics.put(owner, statics);
      context.read(owner.input);
      Frame frame = new Frame(this, new VariableSlots(0, 0, 0), new VariableSlots(0, 0, 0));
      owner.staticInitializers.forEach(initializer -> initializer.run(frame));
      treeBuilder.noteFields(owner, owner.statics, statics);
    }
    return statics;
  }

  @Override
  public long currentSerial() {
    return context.activeNode.serial;
  }

  @Override
  public void read(Input input, long createdAt) {
    context.recorder.read(input, createdAt);
  }

  @Override
  public void touched(long createdAt) {
    context.recorder.touched(createdAt);
  }

  @Override
  public void chargeSteps(long steps, CodeSite site) {
    context.budget.spend(steps, site);
  }

  @Override
  public void chargeWork(long units, CodeSite site) {
    context.budget.spendWork(units, site);
  }

  @Override
  public SlowWork slowWork() {
    return context.budget;
  }

  @Override
  public void warn(CodeSite site, String message, @Nullable String hint) {
    context.warn(site, message, () -> message, hint);
  }

  @Override
  public void report(String name, double figure, CodeSite site) {
    context.activeNode.report(name, figure, site);
  }

  @Override
  public ModelRuntimeError limitError(CodeSite site, String action) {
    return context.budget.exceeded(site, action, null);
  }

  @Override
  public Shape scope() {
    ActiveNode node = context.activeNode;
    if (node.asValue == null) {
      node.asValue =
          new ShapeValue(
              context, node, node, Pose.IDENTITY, new MutableGeometry(node.shape), false);
    }
    return node.asValue;
  }

  @Override
  public @Nullable Object attribute(Input name) {
    AttributeScope holder = context.activeNode.attributes.layerWith(name.name());
    read(name, holder.createdAt());
    return holder.values().get(name.name());
  }

  @Override
  public ModelRuntimeError missingAttribute(Input name, CodeSite site) {
    String near = Wording.didYouMean(name.name(), context.activeNode.attributes.names());
    return new ModelRuntimeError(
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
    context.read(context.randomInput);
    return context.activeNode.nextRandom();
  }

  @Override
  public int splitIndex() {
    return piece().index();
  }

  @Override
  public int splitTotal() {
    return piece().total();
  }

  private ActiveNode.Piece piece() {
    read(context.pieceInput, context.activeNode.piece.createdAt());
    return context.activeNode.piece;
  }

  @Override
  public void print(String line, CodeSite site) {
    checkPrinted(context.transcript.print(line), site);
  }

  @Override
  public void printPart(String text, CodeSite site) {
    checkPrinted(context.transcript.printPart(text), site);
  }

  private void checkPrinted(boolean fitted, CodeSite site) {
    if (!fitted) {
      throw context.budget.exceeded(
          site, "prints more than " + context.transcript.limit(), Budget.RAISE);
    }
  }

  @Override
  public OutlineFiles outlineFiles() {
    return context.outlines;
  }

  @Override
  public ShapeQueries shapes() {
    return evaluator;
  }
}
