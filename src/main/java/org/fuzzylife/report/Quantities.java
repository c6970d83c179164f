package org.fuzzylife.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.Parallel;
import org.fuzzylife.reliability.Measure;

/**
 * The quantities that a section needs, gathered first so that they can be computed side by side.
 */
final class Quantities {
  private final List<ObjectNode> places = new ArrayList<>();
  private final List<Measure> measures = new ArrayList<>();

  /** The parameters, MTTF, lives and reliabilities of a fit or a posterior. */
  static Quantities ofFit(ObjectNode section, LifeModel family, Query query) {
    Quantities quantities = new Quantities();
    ObjectNode named = section.putObject("parameters");
    family
        .parameters()
        .forEach(name -> quantities.add(named.putObject(name), Measure.parameter(name)));
    quantities.addLives(section, query);
    ArrayNode rows = section.putArray("reliability");
    query
        .times()
        .forEach(
            time -> quantities.add(rows.addObject().put("time", time), Measure.reliability(time)));
    return quantities;
  }

  void add(ObjectNode place, Measure measure) {
    places.add(place);
    measures.add(measure);
  }

  void addLives(ObjectNode section, Query query) {
    add(section.putObject("mttf"), Measure.mttf());
    ArrayNode lives = section.putArray("lives");
    query
        .fractions()
        .forEach(
            fraction -> add(lives.addObject().put("fraction", fraction), Measure.life(fraction)));
  }

  /** Fills each place with the description of its measure. */
  void fill(Function<Measure, ObjectNode> describe) {
    Parallel.forEach(places.size(), i -> places.get(i).setAll(describe.apply(measures.get(i))));
  }
}
