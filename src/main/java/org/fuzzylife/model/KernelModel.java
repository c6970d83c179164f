package org.fuzzylife.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.distribution.Kernel;
import org.fuzzylife.distribution.Term;

/** A family, which is its kernel placed and stretched in log time. */
final class KernelModel extends LifeModel {
  /** Parameters that families report, but that are no part of a point. */
  static final Map<String, Domain> DERIVED =
      new TreeMap<>(
          Map.of("location", Domain.REAL, "mu", Domain.LOG_SCALE, "sigma", Domain.POSITIVE));

  private final Family family;

  KernelModel(Family family) {
    super(family.key(), family.title(), Parameter.SHAPE, Parameter.SCALE);
    this.family = family;
  }

  @Override
  public List<String> parameters() {
    return family.parameters();
  }

  @Override
  public Optional<Family> family() {
    return Optional.of(family);
  }

  @Override
  public Distribution lifetime(double[] point) {
    double own = family.ownShape();
    return Distribution.ofLogScale(
        family, Double.isNaN(own) ? Math.exp(point[0]) : own, point[1], 0);
  }

  @Override
  public List<double[]> starts(Sketch records) {
    return List.of(new double[] {Math.log(records.shape()), records.logScale()});
  }

  @Override
  public Law law(double[] point) {
    Kernel kernel = family.kernel();
    double shape = Math.exp(point[0]);
    return new Law(this, point) {
      private double evaluate(Part part, double logTime, Term term) {
        double z = shape * (logTime - point[1]);
        switch (part) {
          case DENSITY -> kernel.density(z, term);
          case SURVIVAL -> kernel.survival(z, term);
          default -> kernel.cumulative(z, term);
        }
        term.log += part == Part.DENSITY ? point[0] : 0;
        return z;
      }

      @Override
      public double log(Part part, double logTime) {
        Term term = new Term();
        evaluate(part, logTime, term);
        return term.log;
      }

      @Override
      public List<Bump> bumps() {
        return List.of(new Bump(point[1], 1 / shape));
      }

      @Override
      public Expansion expansion() {
        Term term = new Term();
        return (part, logTime, out) -> {
          double z = evaluate(part, logTime, term);
          double turn = term.slope + z * term.curvature;
          out.value = term.log;
          out.gradient[0] = z * term.slope + (part == Part.DENSITY ? 1 : 0);
          out.gradient[1] = -shape * term.slope;
          out.hessian[0] = z * turn;
          out.hessian[1] = -shape * turn;
          out.hessian[2] = shape * shape * term.curvature;
        };
      }
    };
  }
}
