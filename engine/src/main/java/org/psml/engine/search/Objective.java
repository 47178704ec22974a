package org.psml.engine.search;

import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.project.Engine;

/** Derives and judges one variant after another, on one thread at a time. */
public interface Objective {
  Trial judge(List<Double> values, Engine engine, Cancellation cancellation);
}
