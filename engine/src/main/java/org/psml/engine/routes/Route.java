package org.psml.engine.routes;

import java.util.List;
import java.util.stream.IntStream;
import org.psml.engine.geometry.math.Vec3;

/** A walk, as its corners on the floor, from the start on. */
public record Route(List<Vec3> corners) {
  public double length() {
    return IntStream.range(1, corners.size())
        .mapToDouble(i -> corners.get(i).minus(corners.get(i - 1)).length())
        .sum();
  }
}
