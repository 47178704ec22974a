package org.psml.engine.derive.cache;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.Binding;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.value.VariableSlots;
import org.psml.engine.derive.context.Budget;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.derive.context.InputRecorder;
import org.psml.engine.derive.context.Transcript;
import org.psml.engine.derive.query.QueryEvaluator;
import org.psml.engine.derive.tree.ActiveNode;
import org.psml.engine.derive.tree.MutableGeometry;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.model.Node;
import org.psml.engine.model.Origin;

/** Builds the tree one node at a time: from the cache where it can, and else by running code. */
public final class CachingTreeBuilder {

  /**
   * A subtree is worth an entry from this many nodes, or from more if it depends on its place or on
   * chance, and so occurs only once.
   */
  private static final int LEAST_NODES = 3;

  private static final int LEAST_NODES_IF_UNIQUE = 16;
  private static final int STEPS_PER_NODE = 16;

  private final DerivationContext context;
  private final SubtreeCache cache;
  private final TreeSize sizes;
  private final FieldSamples fieldSamples = new FieldSamples();
  private final List<SubtreeCache.Entry> entries = new ArrayList<>();
  private final Deque<Transcript.Mark> marks = new ArrayDeque<>();

  /** Where in {@link #entries} those of the innermost subtree in progress begin. */
  private int firstInner;

  private long serial;

  /** The size of what has been derived and is in no entry yet. */
  private long looseBytes;

  private @Nullable Node root;
  private List<Input> rootInputs = List.of();

  public CachingTreeBuilder(DerivationContext context, SubtreeCache cache) {
    this.context = context;
    this.cache = cache;
    this.sizes = new TreeSize(cache.capacity() / 4);
  }

  /** A new child of the node at work. */
  public ActiveNode child(
      Origin origin, Primitive shape, Pose pose, long siblingId, boolean isMethod) {
    return new ActiveNode(context.activeNode, origin, shape, pose, siblingId, ++serial, isMethod);
  }

  /** Starts a node's own work. The result is for {@link #leave}. */
  public long enter(ActiveNode activeNode, Input code) {
    if (activeNode.activeParent != null) {
      activeNode.activeParent.activeChild = activeNode;
    }
    context.activeNode = activeNode;
    context.budget.descend(activeNode.origin);
    context.budget.addNodes(1, activeNode.origin.site());
    context.read(code);
    context.meter.enter(code);

    return context.recorder.watch();
  }

  /** Ends a node's work and adds it to its parent, open if a reference into it may live on. */
  public void leave(ActiveNode activeNode, long watch, boolean givesValue) {
    close(activeNode, context.recorder.staysWithin(activeNode, watch) && !givesValue);
  }

  private @Nullable Node close(ActiveNode activeNode, boolean contained) {
    Node node = null;
    if (activeNode.removed) {
      context.budget.removeTerminals(QueryEvaluator.empty(activeNode));
    } else if (activeNode.isOpen() && !contained && activeNode.activeParent != null) {
      activeNode.activeParent.addOpen(activeNode);
    } else {
      if (activeNode.isOpen()) {
        List<MutableGeometry> geometries = new ArrayList<>();
        activeNode.forEachGeometry(geometries::add);
        looseBytes += MutableGeometry.settleAll(geometries) + sizes.ofOpenNodesBelow(activeNode);
      }
      node = activeNode.freeze();
      looseBytes += sizes.ofNode(node);
      attach(node, activeNode);
    }
    if (activeNode.activeParent != null) {
      activeNode.activeParent.activeChild = null;
      context.activeNode = activeNode.activeParent;
    }
    context.meter.leave();
    context.budget.ascend();
    return node;
  }

  private void attach(Node node, ActiveNode activeNode) {
    if (activeNode.activeParent == null) {
      root = node;
    } else {
      activeNode.activeParent.addNode(node, activeNode.pose);
    }
  }

  /** Adds a node through the cache; {@code work} derives it if need be. */
  public void build(InputContext inputContext, Input code, Digest identity, Runnable work) {
    ActiveNode activeNode = inputContext.node();
    Hasher hasher =
        new Hasher()
            .add(identity)
            .add(inputContext.fields() == null)
            .add((long) context.options.segments());
    activeNode.shape.addTo(hasher);
    Digest key = hasher.digest();
    SubtreeCache.Entry hit = lookUp(key, inputContext);
    List<Input> inputs =
        hit != null ? reuse(hit, activeNode, code) : derive(inputContext, code, key, work);
    for (Input input : inputs) {
      context.recorder.read(input, inputContext.createdAt(input));
    }
    if (activeNode.activeParent == null) {
      rootInputs = inputs;
      cache.finishRun();
    }
  }

  private SubtreeCache.@Nullable Entry lookUp(Digest key, InputContext inputContext) {
    for (InputList inputs : cache.inputLists(key)) {
      Digest digest = InputDigest.forLookUp(context, cache, key, inputs, inputContext);
      SubtreeCache.Entry entry = digest == null ? null : cache.find(digest);
      if (entry != null && (!entry.isPreview || context.preview.isAllowed())) {
        return context.budget.allows(entry.effects.cost())
                && context.transcript.allows(entry.effects.excerpt())
            ? entry
            : null;
      }
    }
    return null;
  }

  private List<Input> reuse(SubtreeCache.Entry entry, ActiveNode activeNode, Input code) {
    context.cancellation.check();
    if (entry.isPreview) {
      context.preview.markUsed();
    }
    context.budget.charge(entry.effects.cost());
    context.transcript.replay(entry.effects.excerpt(), activeNode);
    context.meter.hit(code, entry.effects.cost().nodes());
    if (entry.node != null) {
      attach(entry.node, activeNode);
    }
    if (entries.size() == firstInner || !entries.get(entries.size() - 1).equals(entry)) {
      entries.add(entry);
    }
    fieldSamples.addAll(entry.effects.fields());
    return entry.inputs.all;
  }

  private List<Input> derive(InputContext inputContext, Input code, Digest key, Runnable work) {
    ActiveNode activeNode = inputContext.node();
    InputRecorder.Outer outer = context.recorder.begin(activeNode.serial);
    Budget.Cost costMark = context.budget.mark();
    marks.push(context.transcript.mark());
    int outerFirstInner = firstInner;
    firstInner = entries.size();
    long bytesBefore = looseBytes;
    List<FieldSample> outerSamples = fieldSamples.begin();

    long watch = enter(activeNode, code);
    work.run();
    boolean contained = context.recorder.staysWithin(activeNode, watch);
    Node node = close(activeNode, contained);

    List<Input> inputs = context.recorder.end(outer);
    Budget.Cost cost = context.budget.since(costMark);
    List<FieldSample> samples = fieldSamples.end(outerSamples);
    if (contained && isWorthCaching(cost, inputs, activeNode) && !cache.isFull()) {
      List<SubtreeCache.Entry> inner = entries.subList(firstInner, entries.size());
      InputList list = cache.listOf(inputs);
      SubtreeCache.Entry entry =
          new SubtreeCache.Entry(
              key,
              list,
              InputDigest.ofNew(context, cache, key, list, inputContext),
              node,
              new SubtreeCache.Effects(
                  cost, context.transcript.since(marks.element(), activeNode.depth), samples),
              List.copyOf(inner),
              looseBytes - bytesBefore,
              context.preview.isUsed());
      cache.store(entry);
      inner.clear();
      entries.add(entry);
      looseBytes = bytesBefore;
    }
    firstInner = outerFirstInner;
    context.transcript.close(marks.pop());
    return inputs;
  }

  private boolean isWorthCaching(Budget.Cost cost, List<Input> inputs, ActiveNode activeNode) {
    long work = cost.nodes() + (cost.steps() + cost.calls()) / STEPS_PER_NODE;
    if (activeNode.activeParent == null || work >= LEAST_NODES_IF_UNIQUE) {
      return true;
    }
    if (work < LEAST_NODES) {
      return false;
    }
    for (Input input : inputs) {
      if (input.kind() == Input.Kind.RANDOM || input.kind() == Input.Kind.POSE) {
        return false;
      }
    }
    return true;
  }

  /** After an error, gathers the warnings of the subtrees that were in progress. */
  public void unwind() {
    while (!marks.isEmpty()) {
      context.transcript.close(marks.pop());
    }
    entries.clear();
  }

  /** The finished tree; null before the run has ended well. */
  public @Nullable Node root() {
    return root;
  }

  /** Notes the values of a class's fields, once their initializers have run. */
  public void noteFields(ClassCode owner, Map<String, Binding> fields, VariableSlots slots) {
    fieldSamples.note(owner, fields, slots);
  }

  /** The first few different values that the fields of each class had in the finished run. */
  public List<FieldSample> fieldSamples() {
    return fieldSamples.current();
  }

  /** All that the finished run read. */
  public List<Input> rootInputs() {
    return rootInputs;
  }
}
