package org.fuzzylife.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.Numbers;

/** Times commands on every form of record, in units of {@code analyze} on 200 exact records. */
public final class Sweep {
  private Sweep() {}

  /**
   * Takes the number of records; then "models" to fit every model, "covariates" for a regression,
   * or one model on which to run the commands.
   */
  public static void main(String[] arguments) throws Exception {
    int size = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200;
    String kind = arguments.length > 1 ? arguments[1] : "commands";
    Map<String, String> commands =
        switch (kind) {
          case "commands" -> commands();
          case "models" -> models();
          case "covariates" -> with("--covariate load --covariate maker", "`fit`", "`analyze`");
          default ->
              with(
                  "--distribution " + LifeModel.of(kind).key(),
                  "`fit`",
                  "`bayes`",
                  "`gof`",
                  "`plan`");
        };
    List<Double> units = new ArrayList<>();
    Measured.print(
        true, Stream.concat(Stream.of(size + " records"), commands.keySet().stream()).toArray());
    for (Forms form : Forms.values()) {
      // A shared machine's speed drifts, so each row has its own unit.
      double unit =
          Measured.median(3, "", "bin/fuzzylife", "analyze", Forms.EXACT.file(200), "--quiet")
              .seconds();
      units.add(unit);
      List<Object> row = new ArrayList<>(List.of(form.key()));
      for (String command : commands.values()) {
        row.add(time(command + " " + form.file(size, kind.equals("covariates")), unit));
      }
      Measured.print(false, row.toArray());
    }
    units.sort(null);
    System.out.println(
        "\nThe unit took from "
            + Measured.time(units.get(0))
            + " to "
            + Measured.time(units.get(units.size() - 1))
            + ".");
  }

  private static Map<String, String> commands() {
    Map<String, String> commands = new LinkedHashMap<>();
    Stream.of("fit", "bayes", "gof", "analyze", "compare")
        .forEach(name -> commands.put("`" + name + "`", name));
    commands.put("`plan`", "plan --horizon 20 --planned-cost 1 --failure-cost 5");
    commands.put("extension cuts", "fit --cuts extension");
    commands.put("fuzzy prior", "bayes --shape-prior 'tri(3,4,5),2'");
    return commands;
  }

  private static Map<String, String> with(String options, String... names) {
    Map<String, String> commands = commands();
    commands.keySet().retainAll(List.of(names));
    commands.replaceAll((name, command) -> command + " " + options);
    return commands;
  }

  private static Map<String, String> models() {
    Map<String, String> commands = new LinkedHashMap<>();
    LifeModel.all()
        .forEach(model -> commands.put(model.key(), "fit --distribution " + model.key()));
    return commands;
  }

  /** Exit code 3, for no estimate, is an answer too; its time is put in brackets. */
  private static String time(String command, double unit) throws IOException, InterruptedException {
    Measured run =
        Measured.once(
            "",
            "sh",
            "-c",
            "bin/fuzzylife "
                + command
                + " --quiet >/dev/null 2>&1 || { [ $? = 3 ] && echo none; }");
    String time = Numbers.rounded(run.seconds() / unit, 2);
    return run.output().isEmpty() ? time : "(" + time + ")";
  }
}
