package org.fuzzylife.likelihood;

import org.fuzzylife.distribution.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * One thread's queues of panels, one for each rule and kind of integrand, and the sums of the
 * records that they serve.
 */
final class PanelQueues {
  private static final ThreadLocal<PanelQueues> OWN = ThreadLocal.withInitial(PanelQueues::new);
  private static final int KINDS = 4;

  final double[] totals = new double[Contribution.SUMS * Likelihood.BLOCK];

  /** The logarithm to which each record's sums are relative. */
  final double[] scales = new double[Likelihood.BLOCK];

  final PanelLayout layout = new PanelLayout(this);
  private final @Nullable PanelQueue[] queues = new PanelQueue[KINDS * NodeRules.RULES];

  static PanelQueues ofThisThread() {
    return OWN.get();
  }

  PanelQueue queue(int rule, boolean density, boolean bell) {
    int index = KINDS * rule + (density ? 2 : 0) + (bell ? 1 : 0);
    PanelQueue queue = queues[index];
    if (queue == null) {
      queue = new PanelQueue(NodeRules.order(rule), density, bell, totals);
      queues[index] = queue;
    }
    return queue;
  }

  void flush(Kernel kernel, double shape) {
    for (PanelQueue queue : queues) {
      if (queue != null) {
        queue.flush(kernel, shape);
      }
    }
  }
}
