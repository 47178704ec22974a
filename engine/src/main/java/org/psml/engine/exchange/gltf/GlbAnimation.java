package org.psml.engine.exchange.gltf;

import de.javagl.jgltf.impl.v2.Animation;
import de.javagl.jgltf.impl.v2.AnimationChannel;
import de.javagl.jgltf.impl.v2.AnimationChannelTarget;
import de.javagl.jgltf.impl.v2.AnimationSampler;
import de.javagl.jgltf.impl.v2.GlTF;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.psml.engine.exchange.output.RotationForms;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Motion;

/** A motion as the one animation of a glTF file. */
final class GlbAnimation {
  private final Motion motion;
  private final GlbBuffer data;
  private final List<AnimationSampler> samplers = new ArrayList<>();
  private final List<AnimationChannel> channels = new ArrayList<>();
  private int times = -1;

  GlbAnimation(Motion motion, GlbBuffer data) {
    this.motion = motion;
    this.data = data;
  }

  /** Makes a node, whose parent lies unturned at {@code origin}, follow an element. */
  void animate(int node, int element, Vec3 origin) throws IOException {
    int frames = motion.frameCount();
    float[] places = new float[3 * frames];
    float[] turns = new float[4 * frames];
    for (int frame = 0; frame < frames; frame++) {
      Pose pose = motion.pose(element, frame);
      System.arraycopy(GlbWriter.translation(pose.origin().minus(origin)), 0, places, 3 * frame, 3);
      float[] turn = RotationForms.quaternion(pose.rotation());
      float agreement = 0;
      for (int i = 0; i < 4 && frame > 0; i++) {
        agreement += turn[i] * turns[4 * (frame - 1) + i];
      }
      for (int i = 0; i < 4; i++) {
        turns[4 * frame + i] =
            agreement < 0 ? -turn[i] : turn[i]; // the same turn, by the short way
      }
    }
    channel(node, "translation", data.samples(places, 3));
    channel(node, "rotation", data.samples(turns, 4));
  }

  private void channel(int node, String path, int values) throws IOException {
    if (times < 0) {
      float[] seconds = new float[motion.frameCount()];
      for (int frame = 0; frame < seconds.length; frame++) {
        seconds[frame] = (float) motion.time(frame);
      }
      times = data.samples(seconds, 1);
    }
    AnimationSampler sampler = new AnimationSampler();
    sampler.setInput(times);
    sampler.setOutput(values);
    AnimationChannelTarget target = new AnimationChannelTarget();
    target.setNode(node);
    target.setPath(path);
    AnimationChannel channel = new AnimationChannel();
    channel.setSampler(samplers.size());
    channel.setTarget(target);
    samplers.add(sampler);
    channels.add(channel);
  }

  void finish(GlTF gltf) {
    if (!channels.isEmpty()) {
      Animation animation = new Animation();
      animation.setName("motion");
      animation.setSamplers(samplers);
      animation.setChannels(channels);
      gltf.setAnimations(List.of(animation));
    }
  }
}
