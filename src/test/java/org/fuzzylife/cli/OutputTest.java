package org.fuzzylife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Output loses nothing. What a redirection must keep is as POSIX defines it for the shell. */
@EnabledOnOs(OS.LINUX)
class OutputTest {
  private static final String RECORDS = "time\n120\n340\n560\n610\n";

  @TempDir Path folder;
  private Path input;
  private Path log;

  @BeforeEach
  void writeFiles() throws IOException {
    input = Files.writeString(folder.resolve("in.csv"), RECORDS);
    log = Files.writeString(folder.resolve("log"), "earlier\n");
  }

  private int shell(String command) throws IOException, InterruptedException {
    ProcessBuilder shell =
        new ProcessBuilder(
            "sh",
            "-c",
            "fit() { \"$JAVA\" -XX:TieredStopAtLevel=1 org.fuzzylife.cli.Main fit \"$@\"; }; "
                + command);
    shell.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
    shell
        .environment()
        .put(
            "CLASSPATH",
            java.util.Arrays.stream(System.getProperty("java.class.path").split(":"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(java.util.stream.Collectors.joining(":")));
    return shell
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("said").toFile())
        .start()
        .waitFor();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fit - -o in.csv <in.csv", "cat in.csv | fit - -o in.csv"})
  void theFileBehindStandardInputIsKept(String command) throws Exception {
    assertThat(shell(command)).isEqualTo(2);
    assertThat(folder.resolve("said")).content().contains("in.csv", "will not be overwritten");
    assertThat(input).hasContent(RECORDS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fit in.csv -o /dev/stdout >>log; echo later >>log",
        "fit in.csv -o /dev/fd/3 3>>log; echo later >>log",
        "{ echo earlier; fit in.csv -o /dev/stderr; echo later; } >log 2>&1"
      })
  void anOpenStreamIsAddedTo(String command) throws Exception {
    shell(command);
    assertThat(log)
        .content()
        .startsWith("earlier\n")
        .containsIgnoringCase("weibull")
        .endsWith("later\n");
  }

  @Test
  void aDescriptorOpenForReadingIsRefused() throws Exception {
    assertThat(shell("fit in.csv -o /dev/fd/3 3<log")).isEqualTo(2);
    assertThat(log).hasContent("earlier\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-rw----"})
  void aReplacedFileKeepsItsPermissions(String mode) throws IOException {
    Files.setPosixFilePermissions(log, PosixFilePermissions.fromString(mode));
    assertThat(Cli.run(RECORDS, "fit", "-", "-o", log.toString()).code()).isZero();
    assertThat(log).content().containsIgnoringCase("weibull").doesNotContain("earlier");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(log))).isEqualTo(mode);
  }

  @Test
  void aLinkToAFileYetToBeMadeStaysALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("new"));
    Cli.run(RECORDS, "fit", "-", "-o", link.toString(), "--report", folder + "/new")
        .assertRefused(2, "already");
    assertThat(Cli.run(RECORDS, "fit", "-", "-o", link.toString()).code()).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("new")).content().containsIgnoringCase("weibull");
  }

  @Test
  void csvSaysWhenTheHukuharaSolutionLeavesTheUnitInterval() {
    assertThat(
            Cli.line(
                    "hazard --rate tri(0.1,0.2,0.3) --initial tri(0.9,0.95,1) --derivative hukuhara"
                        + " --alpha 0.5 --format csv")
                .out())
        .contains("\n,prediction,leaves_unit_interval,,time,0.5,4.8502");
  }
}
