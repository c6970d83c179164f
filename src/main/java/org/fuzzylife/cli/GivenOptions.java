package org.fuzzylife.cli;

import java.util.ArrayList;
import java.util.List;
import org.fuzzylife.analysis.Request;
import picocli.CommandLine.Option;

/** The conditions at which a regression is reported. */
final class GivenOptions {
  @Option(
      names = "--given",
      order = 39,
      paramLabel = "NAME=VALUE[,...]",
      description =
          "The conditions of use, for a model with covariates; a value may be any literal. May be"
              + " repeated.")
  private List<String> conditions = new ArrayList<>();

  Request applyTo(Request request) {
    Request given = request;
    for (String condition : conditions) {
      given = given.given(condition);
    }
    return given;
  }
}
