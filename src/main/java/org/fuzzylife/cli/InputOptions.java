package org.fuzzylife.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fuzzylife.InputException;
import org.fuzzylife.analysis.Request;
import org.fuzzylife.ingest.ReadOptions;
import org.fuzzylife.ingest.table.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how to read a file of records. */
final class InputOptions {
  @Option(
      names = "--by",
      order = 60,
      paramLabel = "COLUMN",
      description = "Work on each group of records apart.")
  private String by = "";

  @Option(
      names = "--failure-mode",
      order = 61,
      paramLabel = "COLUMN",
      description = "Fit each mode, with the others as suspensions, and combine them.")
  private String failureMode = "";

  @Option(
      names = "--column",
      order = 62,
      paramLabel = "ROLE=NAME",
      description =
          "Give a column, by header or number, its role: time, status, count, entry, lower, peak,"
              + " upper, in-service, end-date and more. May be repeated.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--failure-code",
      order = 63,
      paramLabel = "CODE",
      description = "The status codes that mean failure; the others are suspensions.")
  private String failureCode = "";

  @Option(
      names = "--decimal",
      order = 64,
      paramLabel = "MARK",
      description = "point or comma, where 1,250 could be either.")
  private @Nullable String decimal;

  @Option(
      names = "--sheet",
      order = 65,
      paramLabel = "NAME",
      description = "The sheet of a workbook, by name or number.")
  private String sheet = "";

  @Option(
      names = "--as-of",
      order = 66,
      paramLabel = "DATE",
      description = "The date up to which units without a failure date have run.")
  private String asOf = "";

  @Option(
      names = "--unit",
      order = 67,
      paramLabel = "UNIT",
      description =
          "The unit of the ages, such as hours, months or cycles. Dates, and times that name a"
              + " unit, are converted to it.")
  private @Nullable String unit;

  @Option(
      names = "--date-order",
      order = 68,
      paramLabel = "ORDER",
      description = "dmy or mdy, where 03/04/2020 could be either.")
  private @Nullable String dateOrder;

  @Option(
      names = "--spread",
      order = 69,
      paramLabel = "S",
      description = "Make every exact time a triangle of this half-width, as in 50 or 10%%.")
  private @Nullable String spread;

  @Option(
      names = "--rounded",
      order = 70,
      paramLabel = "R",
      description = "Failure times were rounded: to the nearest R, up:R, down:R, or digits:N.")
  private @Nullable String rounded;

  @Option(
      names = "--terms",
      order = 71,
      paramLabel = "FILE",
      description = "Your own words for times: a table with the columns term and time.")
  private @Nullable Path terms;

  @Option(
      names = "--covariate",
      order = 59,
      paramLabel = "NAME[:RELATION]",
      description =
          "A column that acts on life: linear, log, arrhenius (Celsius), arrhenius-k or factor. May"
              + " be repeated.")
  private List<String> covariates = new ArrayList<>();

  @Option(
      names = "--ages",
      order = 70,
      paramLabel = "RULE",
      description =
          "How a warranty chart's periods become ages: triangle, interval (as Minitab) or exact (as"
              + " Weibull++).")
  private @Nullable String ages;

  @Spec private CommandLine.Model.@Nullable CommandSpec spec;

  /** Refuses these options where there are no records for them to act on. */
  void checkUnused() {
    for (CommandLine.Model.OptionSpec option : Objects.requireNonNull(spec).options()) {
      if (!option.originalStringValues().isEmpty()) {
        throw new InputException(
            option.longestName() + " says how to read a file of records, and none was given.");
      }
    }
  }

  @Option(names = "--skip-invalid", order = 72, description = "Go on past bad rows, and list them.")
  private boolean skipInvalid;

  boolean hasCovariates() {
    return !covariates.isEmpty();
  }

  boolean hasFailureModes() {
    return !failureMode.isEmpty();
  }

  Request applyTo(Request request, Source source, Run run) {
    ReadOptions options =
        ReadOptions.withDefaults().withFailureCode(failureCode).withSheet(sheet).withAsOf(asOf);
    for (Map.Entry<String, String> column : columns.entrySet()) {
      options = options.withColumn(column.getKey(), column.getValue());
    }
    for (String covariate : covariates) {
      options = options.withCovariate(covariate);
    }
    options = decimal == null ? options : options.withDecimal(decimal);
    options = ages == null ? options : options.withAges(ages);
    options = unit == null ? options : options.withUnit(unit);
    options = dateOrder == null ? options : options.withDateOrder(dateOrder);
    options = spread == null ? options : options.withSpread(spread);
    options = rounded == null ? options : options.withRounding(rounded);
    options = terms == null ? options : options.withTerms(run.willRead(terms));
    return request
        .withRecords(source, skipInvalid ? options.withInvalidSkipped() : options)
        .withGroups(by)
        .withFailureModes(failureMode);
  }
}
