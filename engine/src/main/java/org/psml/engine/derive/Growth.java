package org.psml.engine.derive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.Input;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Primitive;
import org.psml.engine.model.Node;
import org.psml.engine.model.Origin;

/** Grows the tree by one node at a time: from the cache where it can, and else by running code. */
final class Growth {
  private static final int NODE_BYTES = 150;

  /** A subtree is worth an entry from this many nodes, or more if it can have no twin. */
  private static final int LEAST_NODES = 3;

  private static final int LEAST_NODES_IF_UNIQUE = 16;
  private static final int STEPS_PER_NODE = 16;

  private final Run run;
  private final List<Memo.Entry> entries = new ArrayList<>();
  private final Deque<Transcript.Mark> marks = new ArrayDeque<>();

  /** Where in {@link #entries} those of the innermost subtree in progress begin. */
  private int firstInner;

  private long serial;
  private long looseBytes;
  private @Nullable Node root;
  private List<Input> rootInputs = List.of();

  Growth(Run run) {
    this.run = run;
  }

  /** A new child of the node at work. */
  Place child(Origin origin, Primitive shape, Pose pose, long seat, boolean isMethod) {
    return new Place(run.place, origin, shape, pose, seat, ++serial, isMethod);
  }

  /** Starts a node's own work. The result is for {@link #leave}. */
  long enter(Place place, Input code) {
    if (place.above != null) {
      place.above.running = place;
    }
    run.place = place;
    run.budget.descend(place.origin);
    run.budget.addNodes(1, place.origin.site());
    run.read(code);
    run.meter.enter(code);
    looseBytes += NODE_BYTES;
    return run.recorder.watch();
  }

  /** Ends a node's work and adds it to its parent, open if a reference into it may live on. */
  void leave(Place place, long watch, boolean givesValue) {
    close(place, run.recorder.staysWithin(place, watch) && !givesValue);
  }

  private @Nullable Node close(Place place, boolean contained) {
    Node node = null;
    if (place.removed) {
      run.budget.removeTerminals(Queries.empty(place));
    } else if (place.isOpen() && !contained && place.above != null) {
      place.above.addOpen(place);
    } else {
      if (place.isOpen()) {
        List<Matter> matters = new ArrayList<>();
        place.forEachMatter(matters::add);
        looseBytes += Matter.settleAll(matters);
      }
      node = place.freeze();
      attach(node, place);
    }
    if (place.above != null) {
      place.above.running = null;
      run.place = place.above;
    }
    run.meter.leave();
    run.budget.ascend();
    return node;
  }

  private void attach(Node node, Place place) {
    if (place.above == null) {
      root = node;
    } else {
      place.above.addNode(node, place.pose);
    }
  }

  /** Grows a node through the cache; {@code work} derives it if need be. */
  void grow(Situation situation, Input code, Digest identity, Runnable work) {
    Place place = situation.place();
    Hasher hasher =
        new Hasher()
            .add(identity)
            .add(situation.fields() == null)
            .add((long) run.options.segments());
    place.shape.addTo(hasher);
    Digest key = hasher.digest();
    Memo.Entry hit = lookUp(key, situation);
    List<Input> inputs = hit != null ? reuse(hit, place, code) : derive(situation, code, key, work);
    for (Input input : inputs) {
      run.recorder.read(input, situation.born(input));
    }
    if (place.above == null) {
      rootInputs = inputs;
    }
  }

  private Memo.@Nullable Entry lookUp(Digest key, Situation situation) {
    for (List<Input> inputs : run.memo.inputLists(key)) {
      Memo.Entry entry = run.memo.find(Answers.of(run, key, inputs, situation));
      if (entry != null) {
        return run.budget.allows(entry.cost) && run.transcript.allows(entry.excerpt) ? entry : null;
      }
    }
    return null;
  }

  private List<Input> reuse(Memo.Entry entry, Place place, Input code) {
    run.cancellation.check();
    run.budget.charge(entry.cost);
    run.transcript.replay(entry.excerpt, place);
    run.meter.hit(code, entry.cost.nodes());
    if (entry.node != null) {
      attach(entry.node, place);
    }
    if (entries.size() == firstInner || !entries.get(entries.size() - 1).equals(entry)) {
      entries.add(entry);
    }
    looseBytes += NODE_BYTES / 3;
    return entry.inputs;
  }

  private List<Input> derive(Situation situation, Input code, Digest key, Runnable work) {
    Place place = situation.place();
    Recorder.Outer outer = run.recorder.begin(place.serial);
    Budget.Cost costMark = run.budget.mark();
    marks.push(run.transcript.mark());
    int outerFirstInner = firstInner;
    firstInner = entries.size();
    long bytesBefore = looseBytes;

    long watch = enter(place, code);
    work.run();
    boolean contained = run.recorder.staysWithin(place, watch);
    Node node = close(place, contained);

    List<Input> inputs = run.recorder.end(outer);
    Budget.Cost cost = run.budget.since(costMark);
    if (contained && repays(cost, inputs, place) && !run.memo.isFull()) {
      List<Memo.Entry> inner = entries.subList(firstInner, entries.size());
      Memo.Entry entry =
          new Memo.Entry(
              key,
              inputs,
              Answers.of(run, key, inputs, situation),
              node,
              cost,
              run.transcript.since(marks.element(), place.depth),
              List.copyOf(inner),
              looseBytes - bytesBefore);
      run.memo.store(entry);
      inner.clear();
      entries.add(entry);
      looseBytes = bytesBefore;
    }
    firstInner = outerFirstInner;
    run.transcript.close(marks.pop());
    return inputs;
  }

  private boolean repays(Budget.Cost cost, List<Input> inputs, Place place) {
    long work = cost.nodes() + (cost.steps() + cost.calls()) / STEPS_PER_NODE;
    if (place.above == null || work >= LEAST_NODES_IF_UNIQUE) {
      return true;
    }
    return work >= LEAST_NODES
        && inputs.stream()
            .noneMatch(
                input -> input.kind() == Input.Kind.RANDOM || input.kind() == Input.Kind.POSE);
  }

  /** After an error, gathers the warnings of the subtrees that were in progress. */
  void unwind() {
    while (!marks.isEmpty()) {
      run.transcript.close(marks.pop());
    }
    entries.clear();
  }

  /** The finished tree; null before the run has ended well. */
  @Nullable Node root() {
    return root;
  }

  /** All that the finished run read. */
  List<Input> rootInputs() {
    return rootInputs;
  }
}
