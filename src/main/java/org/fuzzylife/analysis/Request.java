package org.fuzzylife.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fuzzylife.InputException;
import org.fuzzylife.Internal;
import org.fuzzylife.Progress;
import org.fuzzylife.analysis.result.Derivation;
import org.fuzzylife.analysis.result.NamedModel;
import org.fuzzylife.analysis.result.Query;
import org.fuzzylife.analysis.result.Returns;
import org.fuzzylife.bayes.Bayes;
import org.fuzzylife.bayes.Posterior;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.gof.GoodnessOfFit;
import org.fuzzylife.ingest.ReadOptions;
import org.fuzzylife.ingest.table.Source;
import org.fuzzylife.mle.Estimator;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Measure;
import org.fuzzylife.reliability.Replacement;

/**
 * One question, with everything needed to answer it: the library's front door, and the command
 * line's. Immutable.
 *
 * <pre>{@code
 * Result result = Request.analyze().withRecords(Path.of("pumps.csv")).withGroups("site").run();
 * }</pre>
 *
 * <p>A setting that the question does not use is ignored.
 */
public final class Request {
  private final Settings settings;

  private Request(Settings settings) {
    this.settings = settings;
  }

  private static Request of(Consumer<Draft> work) {
    return new Request(new Settings(work));
  }

  private Request changed(Consumer<Settings> change) {
    return new Request(settings.with(change));
  }

  /** Fits a distribution. */
  public static Request fit() {
    return of(draft -> Groups.run(draft, Pipelines::fit));
  }

  /** Finds the posterior. */
  public static Request bayes() {
    return of(draft -> Groups.run(draft, Pipelines::bayes));
  }

  /** Fits a distribution and tests it. */
  public static Request gof() {
    return of(draft -> Groups.run(draft, Pipelines::gof));
  }

  /** Runs maximum likelihood, Bayes and the tests, and compares them. */
  public static Request analyze() {
    return of(draft -> Groups.run(draft, Pipelines::analyze)).changed(copy -> copy.searches = true);
  }

  /** Ranks every model by AIC, with its tests. */
  public static Request compare() {
    return of(draft -> Groups.run(draft, Pipelines::compare)).changed(copy -> copy.searches = true);
  }

  /** Forecasts failures and finds the best replacement age, from records or from a model. */
  public static Request plan() {
    return of(Planner::run).changed(copy -> copy.searches = true);
  }

  /**
   * Fits the power-law process to a file of repairs, with the columns asset, time and status. Its
   * model's {@link Measure#failures} are the expected repairs.
   */
  public static Request repairs() {
    return of(draft -> Groups.run(draft, Repairs::run)).changed(copy -> copy.repairs = true);
  }

  /** Derives lives and reliabilities from a model. */
  public static Request predict() {
    return predict(Derivation.PLAIN);
  }

  /** As {@link #predict()}, for a system, a used unit or a span of time. */
  @Internal
  public static Request predict(Derivation derivation) {
    return of(draft -> Pipelines.predict(draft, derivation));
  }

  /** Derives lives and reliabilities from a failure rate. */
  @Internal
  public static Request hazard(RateQuestion question) {
    return of(question::answer);
  }

  /** Evaluates a survival possibility. */
  @Internal
  public static Request possibility(PossibilityQuestion question) {
    return of(question::answer);
  }

  /** Compares the MLE and Bayes on simulated samples. */
  @Internal
  public static Request study(StudyQuestion question) {
    return of(question::answer);
  }

  /** Sets the records. */
  public Request withRecords(Sample sample) {
    return changed(copy -> copy.records = draft -> Groups.take(draft, sample));
  }

  /** Sets the file of records, which {@link #run} reads. */
  public Request withRecords(Path file) {
    return withRecords(file, ReadOptions.withDefaults());
  }

  /**
   * Sets the file of records, and how to read it. Name groups and failure modes on the request, not
   * in the options.
   */
  public Request withRecords(Path file, ReadOptions options) {
    return changed(
        copy ->
            copy.records =
                draft -> {
                  try (Source source = Source.of(file)) {
                    Groups.read(draft, source, options);
                  }
                });
  }

  /** Sets an open source of records, which the caller closes. */
  @Internal
  public Request withRecords(Source source, ReadOptions options) {
    return changed(copy -> copy.records = draft -> Groups.read(draft, source, options));
  }

  /** Works on each group of the file's records apart. */
  public Request withGroups(String column) {
    return changed(copy -> copy.groupColumn = column);
  }

  /** Fits each failure mode of the file, with the others as suspensions, and combines them. */
  public Request withFailureModes(String column) {
    return changed(copy -> copy.modeColumn = column);
  }

  /** Sets the distribution to fit; by default the Weibull. */
  public Request withDistribution(LifeModel distribution) {
    return changed(copy -> copy.distribution = distribution);
  }

  /** Sets how to fit. The estimator's own distribution and level then hold. */
  public Request with(Estimator estimator) {
    return changed(copy -> copy.estimator = estimator);
  }

  /** Sets the priors and the engine, with their own level. */
  public Request with(Bayes bayes) {
    return changed(copy -> copy.bayes = bayes);
  }

  /** Sets how a fit is tested, with its own seed. */
  public Request with(GoodnessOfFit tests) {
    return changed(copy -> copy.tests = tests);
  }

  /** Sets the costs from which a plan finds the best age. */
  public Request with(Replacement replacement) {
    return changed(copy -> copy.replacement = replacement);
  }

  /**
   * Sets the model of a prediction or a plan. A plan then takes from records only the running
   * units.
   */
  public Request withModel(FuzzyModel model) {
    return withModel(NamedModel.of(model, "the given model", List.of()));
  }

  /** As {@link #withModel(FuzzyModel)}, with what is known of it. */
  @Internal
  public Request withModel(NamedModel model) {
    return changed(copy -> copy.model = model);
  }

  /** Sets the level of the intervals, and one minus that of the tests; by default 0.95. */
  public Request withLevel(double level) {
    return changed(copy -> copy.level = Estimate.checkLevel(level));
  }

  /** Sets the seed of the random draws. */
  public Request withSeed(long seed) {
    return changed(copy -> copy.seed = seed);
  }

  /** Sets the ages to report at; by default a few that suit the input. */
  public Request withTimes(List<Double> times) {
    times.forEach(Measure::checkTime);
    return changed(copy -> copy.times = List.copyOf(times));
  }

  /** Sets the failed fractions whose lives are reported; by default 0.1, the B10 life. */
  public Request withLives(List<Double> fractions) {
    fractions.forEach(Measure::life);
    return changed(copy -> copy.fractions = List.copyOf(fractions));
  }

  /** Sets the further use within which a plan forecasts failures. */
  public Request withHorizons(List<Double> horizons) {
    horizons.forEach(Measure::checkTime);
    return changed(copy -> copy.horizons = List.copyOf(horizons));
  }

  /**
   * Adds new units to a forecast: so many at the start of each coming unit of time. The last number
   * repeats.
   */
  public Request withShipments(List<Double> units) {
    if (!units.stream()
        .allMatch(count -> count >= 0 && count <= 1e12 && count == Math.rint(count))) {
      throw new InputException("a shipment must be a whole number of units, from 0 to 1e12.");
    }
    return changed(
        copy ->
            copy.terms =
                new Returns.Terms(List.copyOf(units), copy.terms.warranty(), copy.terms.price()));
  }

  /** Has a forecast count only the failures up to this age. */
  public Request withWarranty(double age) {
    return changed(
        copy ->
            copy.terms =
                new Returns.Terms(
                    copy.terms.shipments(),
                    Distribution.positive("warranty", age),
                    copy.terms.price()));
  }

  /** Adds their cost to a forecast's failures, at this price for each. */
  public Request withReturnCost(FuzzyNumber price) {
    if (!(price.workingCut(0).lower() >= 0) || Double.isInfinite(price.workingCut(0).upper())) {
      throw new InputException("the cost " + price + " must be at least 0, and have an upper end.");
    }
    return changed(
        copy ->
            copy.terms = new Returns.Terms(copy.terms.shipments(), copy.terms.warranty(), price));
  }

  /** Sets who hears how long work is getting on. */
  @Internal
  public Request withProgress(Progress progress) {
    return changed(copy -> copy.progress = progress);
  }

  /** Sets the levels of the cuts; by default 0, 0.1, ..., 1. */
  @Internal
  public Request withCutLevels(List<Double> alphas) {
    alphas.forEach(FuzzyNumber::checkLevel);
    return changed(copy -> copy.alphas = List.copyOf(alphas));
  }

  /** Also reduces each fuzzy result to one number. */
  @Internal
  public Request withDefuzzifier(ToDoubleFunction<FuzzyNumber> defuzzifier) {
    return changed(copy -> copy.defuzzifier = defuzzifier);
  }

  /** Takes a fit's cuts, and its model, from the calibrated intervals. */
  public Request withCalibratedCuts() {
    return changed(copy -> copy.calibratedCuts = true);
  }

  /** Asks what a burn-in of this length would remove of a weak batch. */
  public Request withBurnIn(double age) {
    return changed(copy -> copy.burnIn = Measure.checkTime(age));
  }

  /**
   * Adds a condition to report at, such as {@code celsius=40,maker=South}; a value may be any
   * literal. The first is the one that the main results, and a replacement age, are for.
   *
   * @see ReadOptions#withCovariate
   */
  public Request given(String condition) {
    return changed(
        copy -> copy.given = Stream.concat(copy.given.stream(), Stream.of(condition)).toList());
  }

  /** Has the cuts shown, and not only computed. */
  @Internal
  public Request withCutsShown() {
    return changed(copy -> copy.cutsChosen = true);
  }

  /** Has an analysis rank the families even if its fit is not rejected. */
  @Internal
  public Request withRanking() {
    return changed(copy -> copy.alwaysRanked = true);
  }

  /** Sets the ramp of an analysis; by default it spans the records. */
  @Internal
  public Request withRamp(Ramp ramp) {
    return changed(copy -> copy.ramp = ramp);
  }

  /** What is to be reported, with the defaults filled in. */
  @Internal
  public Query query() {
    return settings.query();
  }

  /** The result of a fit that is already made. */
  @Internal
  public static Request of(Fit fit) {
    return of(draft -> Pipelines.describe(draft, fit));
  }

  /** The result of a posterior that is already found. */
  @Internal
  public static Request of(Posterior posterior) {
    return of(draft -> Pipelines.describe(draft, posterior));
  }

  /**
   * Answers the question. A group that holds no estimate has an {@link Result#error}, and the
   * others go on.
   *
   * @throws InputException if the records are bad, or something that the question needs is not set
   * @throws org.fuzzylife.NoEstimateException if the records hold no estimate
   */
  public Result run() {
    Draft draft = new Draft(settings);
    settings.work.accept(draft);
    return new Result(draft);
  }
}
