package org.psml.engine.derive;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.Site;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.Input;
import org.psml.engine.code.Inputs;
import org.psml.engine.code.Program;
import org.psml.engine.code.Slots;
import org.psml.engine.csg.Booleans;
import org.psml.engine.model.Origin;

/** The state that all parts of one derivation share. */
final class Run {
  /** The serial number of what is older than any node: code, files, and the world's frame. */
  static final long OUTSIDE = -1;

  final Program program;
  final Options options;
  final Cancellation cancellation;
  final Inputs inputs;
  final Memo memo;
  final Supplier<Booleans> booleans;
  final Recorder recorder = new Recorder();
  final Budget budget;
  final Transcript transcript;
  final Meter meter;
  final Resources resources;
  final Map<ClassCode, Slots> statics = new HashMap<>();
  final Input poseInput;
  final Input pathInput;
  final Input voidInput;
  final Input randomInput;
  final Input pieceInput;

  /** The node at work. An error leaves it where the error arose. */
  Place place;

  Run(
      Program program,
      Options options,
      Assets assets,
      Cancellation cancellation,
      Deriver deriver,
      boolean timed) {
    this.program = program;
    this.options = options;
    this.cancellation = cancellation;
    this.inputs = deriver.inputs;
    this.memo = deriver.memo;
    this.booleans = deriver::booleans;
    this.budget = new Budget(this, options.limits());
    this.transcript = new Transcript(options.limits());
    this.meter = new Meter(timed);
    this.resources = new Resources(assets, options, inputs, recorder, cancellation);
    this.poseInput = inputs.of(Input.Kind.POSE, "");
    this.pathInput = inputs.of(Input.Kind.PATH, "");
    this.voidInput = inputs.of(Input.Kind.VOID, "");
    this.randomInput = inputs.of(Input.Kind.RANDOM, "");
    this.pieceInput = inputs.of(Input.Kind.PIECE, "");
    Origin root = new Origin("Axiom", requireNonNull(program.main()).origin.site());
    this.place = new Place(root, Hasher.mix(options.seed()), resources.settings());
  }

  /** Reports a read of something older than any node. */
  void read(Input input) {
    recorder.read(input, OUTSIDE);
  }

  /** Warns once for each site and tag. The message is made only if it is needed. */
  void warn(Site site, String tag, Supplier<String> message, @Nullable String hint) {
    Transcript.Topic topic = new Transcript.Topic(site, tag);
    if (!transcript.hasWarned(topic)) {
      transcript.warn(new Transcript.Warning(topic, message.get(), hint, place.trail()));
    }
  }
}
