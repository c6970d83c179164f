package org.fuzzylife.report.csv;

import org.fuzzylife.Internal;
import org.fuzzylife.bayes.Draws;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.numeric.Numbers;

/** Writes the draws of MCMC. */
@Internal
public final class DrawsOutput {
  private DrawsOutput() {}

  /** The draws as a table that R's posterior package reads. */
  public static String render(Draws draws) {
    StringBuilder text = new StringBuilder(".chain,.iteration,.draw,shape,scale,rate\n");
    for (int i = 0; i < draws.size(); i++) {
      Distribution draw = draws.get(i);
      text.append(i / draws.length() + 1)
          .append(',')
          .append(i % draws.length() + 1)
          .append(',')
          .append(i + 1);
      for (double value :
          new double[] {draw.shape(), draw.scale(), Math.exp(-draw.shape() * draw.logScale())}) {
        text.append(',').append(Double.isInfinite(value) ? "Inf" : Numbers.plain(value));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
