package org.fuzzylife.numeric;

import static org.fuzzylife.Fixtures.assertClose;

import java.util.SplittableRandom;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;

class LogGammaLawTest {
  /** Against Commons Numbers, which the law itself does not use at these shapes. */
  @Test
  void bothTailsAgreeWithTheIncompleteGammaFunction() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 20_000; i++) {
      double shape = Math.exp(random.nextDouble(Math.log(50)));
      double v = random.nextDouble(-4, 4) / Math.sqrt(shape);
      LogGammaLaw law = new LogGammaLaw(shape);
      assertClose(
          Math.exp(law.tail(v, true)), RegularizedGamma.Q.value(shape, shape * Math.exp(v)), 1e-12);
      assertClose(
          Math.exp(law.tail(v, false)),
          RegularizedGamma.P.value(shape, shape * Math.exp(v)),
          1e-12);
    }
  }
}
