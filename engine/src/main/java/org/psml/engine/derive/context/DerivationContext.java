package org.psml.engine.derive.context;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.Program;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.input.InputRegistry;
import org.psml.engine.code.value.VariableSlots;
import org.psml.engine.csg.BooleanCache;
import org.psml.engine.csg.plan.Preview;
import org.psml.engine.derive.input.Assets;
import org.psml.engine.derive.input.Options;
import org.psml.engine.derive.tree.ActiveNode;
import org.psml.engine.model.Origin;

/** The state that all parts of one derivation share. */
public final class DerivationContext {
  /** The serial number of what is older than any node: code, files, and the world's frame. */
  public static final long OUTSIDE = ActiveNode.OUTSIDE;

  public final Program program;
  public final Options options;
  public final Cancellation cancellation;
  final InputRegistry inputs;

  public final Supplier<BooleanCache> booleans;
  public final Preview preview;
  public final InputRecorder recorder = new InputRecorder();
  public final Budget budget;
  public final Transcript transcript;
  public final WorkMeter meter;
  public final ResourceLoader resources;
  public final OutlineLoader outlines;
  public final Map<ClassCode, VariableSlots> statics = new HashMap<>();
  public final Input poseInput;
  public final Input pathInput;
  public final Input voidInput;
  public final Input materialInput;
  public final Input randomInput;
  public final Input pieceInput;

  /** Whether a {@code mirror} has run, now or in a run whose subtrees may be reused. */
  public boolean mayReflect;

  /** The node at work. An error leaves it where the error arose. */
  public ActiveNode activeNode;

  public DerivationContext(
      Program program,
      Options options,
      Assets assets,
      Cancellation cancellation,
      InputRegistry inputs,
      Supplier<BooleanCache> booleans,
      Preview preview,
      boolean timed) {
    this.program = program;
    this.options = options;
    this.cancellation = cancellation;
    this.inputs = inputs;
    this.booleans = booleans;
    this.preview = preview;
    this.budget = new Budget(this, options.limits());
    this.transcript = new Transcript(options.limits());
    this.meter = new WorkMeter(timed);
    this.resources = new ResourceLoader(assets, options, inputs, recorder, cancellation);
    this.outlines = new OutlineLoader(this, assets);
    this.poseInput = inputs.of(Input.Kind.POSE, "");
    this.pathInput = inputs.of(Input.Kind.PATH, "");
    this.voidInput = inputs.of(Input.Kind.VOID, "");
    this.materialInput = inputs.of(Input.Kind.MATERIAL, "");
    this.randomInput = inputs.of(Input.Kind.RANDOM, "");
    this.pieceInput = inputs.of(Input.Kind.PIECE, "");
    Origin root = new Origin("Axiom", requireNonNull(program.main()).origin.site());
    this.activeNode = new ActiveNode(root, Hasher.mix(options.seed()), resources.settings());
  }

  /** Reports a read of something older than any node. */
  public void read(Input input) {
    recorder.read(input, OUTSIDE);
  }

  /** Warns once for each site and tag. The message is made only if it is needed. */
  public void warn(CodeSite site, String tag, Supplier<String> message, @Nullable String hint) {
    Transcript.Topic topic = new Transcript.Topic(site, tag);
    if (!transcript.hasWarned(topic)) {
      transcript.warn(new Transcript.Warning(topic, message.get(), hint, activeNode.trace()));
    }
  }
}
