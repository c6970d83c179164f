package org.fuzzylife.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import org.fuzzylife.InputException;
import org.fuzzylife.numeric.RandomStreams;
import org.fuzzylife.report.CsvOutput;
import org.fuzzylife.report.FitSections;
import org.fuzzylife.report.HtmlOutput;
import org.fuzzylife.report.Json;
import org.fuzzylife.report.JsonOutput;
import org.fuzzylife.report.OutputFile;
import org.fuzzylife.report.TextOutput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command shares: its threads, its document, and where that goes. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    footerHeading = "%nExample:%n")
abstract class BaseCommand {
  private static final int MAX_THREADS = 1024;

  /** Options that cannot change a result, and so stay out of the document. */
  private static final Set<String> UNRECORDED =
      Set.of("--format", "--output", "--report", "--draws", "--threads", "--quiet");

  @Option(
      names = "--format",
      order = 90,
      paramLabel = "FORMAT",
      description = "text, json or csv. Default: from --output's extension, else text.")
  private @Nullable String format;

  @Option(
      names = {"-o", "--output"},
      order = 91,
      paramLabel = "FILE",
      description = "Write the result to this file.")
  private @Nullable Path output;

  @Option(
      names = "--report",
      order = 92,
      paramLabel = "FILE.html",
      description = "Also write a page with the findings and charts, which works offline.")
  private @Nullable Path report;

  @Option(
      names = "--seed",
      order = 93,
      paramLabel = "N",
      description = "Seed of all random draws. Default: 1.")
  private long seed = RandomStreams.DEFAULT_SEED;

  @Option(
      names = "--threads",
      order = 94,
      paramLabel = "N",
      description = "Threads to use; the result does not depend on it. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-q", "--quiet"},
      order = 95,
      description = "No warnings or progress on standard error.")
  private boolean quiet;

  /** Fills the document. */
  abstract void compute(ObjectNode document, Run run);

  final void run(Terminal terminal, CommandLine.ParseResult parsed) {
    String chosen = chosenFormat();
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException(
          "--threads is " + threads + "; it must be from 1 to " + MAX_THREADS + ".");
    }
    ObjectNode document =
        Json.object()
            .put("format", FitSections.FORMAT)
            .put("version", Main.Version.number())
            .put("command", parsed.commandSpec().name());
    ObjectNode options = document.putObject("options");
    parsed.matchedOptions().stream()
        .filter(option -> !UNRECORDED.contains(option.longestName()))
        .forEach(
            option ->
                options.put(
                    option.longestName().substring(2),
                    String.join(",", option.originalStringValues())));
    document.put("seed", seed);
    try (Run run = new Run(terminal, seed, !quiet && terminal.interactive())) {
      if (output != null) {
        run.willWrite(output);
      }
      if (report != null) {
        run.willReport(report);
      }
      onPool(
          () -> {
            compute(document, run);
            run.finish();
          });
      if (report != null) {
        run.writeAtEnd(report, HtmlOutput.render(document, run.charts()));
      }
      run.writePending();
    }
    JsonNode warnings = document.withArrayProperty("warnings");
    // Warnings go last, where a reader of the file ends up.
    document.remove("warnings");
    document.set("warnings", warnings);
    String text =
        chosen.equals("json")
            ? JsonOutput.render(document)
            : chosen.equals("csv") ? CsvOutput.render(document) : TextOutput.render(document);
    if (output != null) {
      OutputFile.write(
          output,
          text
              + (chosen.equals("text")
                  ? warnings
                      .valueStream()
                      .map(warning -> "Warning: " + warning.asText() + "\n")
                      .collect(Collectors.joining())
                  : ""));
    } else {
      terminal.out().print(text);
      if (terminal.out().checkError()) {
        throw new InputException("standard output could not be written in full.");
      }
    }
    if (!quiet) {
      warnings.forEach(warning -> terminal.tell("Warning: " + warning.asText()));
    }
  }

  private String chosenFormat() {
    if (format != null) {
      return Converters.choice("--format", format, "text", "json", "csv");
    }
    String name = output == null ? "" : output.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".html") || name.endsWith(".xlsx")) {
      throw new InputException(
          output + ": --output writes .json, .csv or text; for a web page use --report.");
    }
    return name.endsWith(".json") ? "json" : name.endsWith(".csv") ? "csv" : "text";
  }

  private void onPool(Runnable work) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      // The pool would wrap an exception in a copy, and lose the message meant for the user.
      Throwable[] failure = new Throwable[1];
      pool.submit(
              () -> {
                try {
                  work.run();
                } catch (RuntimeException | VirtualMachineError e) {
                  failure[0] = e;
                }
              })
          .join();
      if (failure[0] instanceof RuntimeException e) {
        throw e;
      }
      if (failure[0] instanceof VirtualMachineError e) {
        throw e;
      }
    } finally {
      pool.shutdown();
    }
  }
}
