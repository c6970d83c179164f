package org.fuzzylife.report.csv;

import java.util.ArrayList;
import java.util.List;
import org.fuzzylife.Internal;
import org.fuzzylife.bayes.Draws;
import org.fuzzylife.distribution.Parametric;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.model.Parameter;
import org.fuzzylife.numeric.Numbers;
import org.fuzzylife.reliability.Measure;

/** Writes the draws of MCMC. */
@Internal
public final class DrawsOutput {
  private DrawsOutput() {}

  /** The draws as a table that R's posterior package reads. */
  public static String render(LifeModel model, Draws draws) {
    List<String> names = model.coordinates().stream().map(Parameter::name).toList();
    List<Measure> columns = new ArrayList<>(names.stream().map(Measure::parameter).toList());
    if (model.family().isPresent()) {
      columns.add(Measure.ofLog(life -> -columns.get(0).at(life) * columns.get(1).link(life)));
    }
    StringBuilder text =
        new StringBuilder(
            ".chain,.iteration,.draw,"
                + String.join(",", names)
                + (model.family().isPresent() ? ",rate\n" : "\n"));
    for (int i = 0; i < draws.size(); i++) {
      Parametric draw = draws.get(i);
      text.append(i / draws.length() + 1)
          .append(',')
          .append(i % draws.length() + 1)
          .append(',')
          .append(i + 1);
      for (Measure column : columns) {
        double value = column.at(draw);
        text.append(',').append(Double.isInfinite(value) ? "Inf" : Numbers.plain(value));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
