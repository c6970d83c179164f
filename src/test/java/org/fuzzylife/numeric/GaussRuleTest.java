package org.fuzzylife.numeric;

import static org.fuzzylife.Fixtures.assertClose;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GaussRuleTest {
  /** The integral of x^p over [0, 1] is 1 / (p + 1). */
  @Test
  void aLegendreRuleIsExactUpToItsDegree() {
    for (int order = 1; order <= 32; order++) {
      for (int power : IntStream.range(0, 2 * order).toArray()) {
        assertClose(
            GaussRule.legendre(order).integrate(x -> Math.pow(x, power), 0, 1),
            1.0 / (power + 1),
            1e-13);
      }
    }
  }
}
