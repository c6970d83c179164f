package org.fuzzylife.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.Numbers;

/** Times commands on every form of record, in units of {@code analyze} on 200 exact records. */
public final class Sweep {
  private static final List<String> COMMANDS =
      List.of(
          "fit",
          "bayes",
          "analyze",
          "compare",
          "plan --horizon 20 --planned-cost 1 --failure-cost 5");

  private Sweep() {}

  /**
   * Takes the number of records, and "models" to fit every model in place of running every command.
   */
  public static void main(String[] arguments) throws Exception {
    int size = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200;
    List<String> commands =
        arguments.length > 1
            ? LifeModel.all().stream().map(model -> "fit --distribution " + model.key()).toList()
            : COMMANDS;
    double unit =
        Measured.median(5, "", "bin/fuzzylife", "analyze", Forms.EXACT.file(200), "--quiet")
            .seconds();
    System.out.println("The unit is " + Measured.time(unit) + ".\n");
    Measured.print(
        true,
        Stream.concat(
                Stream.of(size + " records"),
                commands.stream()
                    .map(
                        command -> "`" + command.replaceAll("fit --distribution | --.*", "") + "`"))
            .toArray());
    for (Forms form : Forms.values()) {
      List<Object> row = new ArrayList<>(List.of(form.key()));
      for (String command : commands) {
        // Exit code 3, for no estimate, is an answer too.
        row.add(
            Numbers.rounded(
                Measured.once(
                            "",
                            "sh",
                            "-c",
                            "bin/fuzzylife "
                                + command
                                + " "
                                + form.file(size)
                                + " --quiet 2>&1 || [ $? = 3 ]")
                        .seconds()
                    / unit,
                2));
      }
      Measured.print(false, row.toArray());
    }
  }
}
