package org.fuzzylife.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.fuzzylife.InputException;
import org.fuzzylife.web.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Open a page, on this machine only, that leads from records to a decision.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    footerHeading = "%nExample:%n",
    footer = "  fuzzylife serve")
final class ServeCommand {
  private static final int LAST_PORT = 65_535;

  @Option(names = "--port", paramLabel = "N", description = "Default: 0, which takes a free one.")
  private int port;

  @Option(names = "--no-open", description = "Only print the address.")
  private boolean noOpen;

  void run(Terminal terminal) {
    if (port < 0 || port > LAST_PORT) {
      throw new InputException("--port is " + port + "; it must be from 0 to " + LAST_PORT + ".");
    }
    try (Server server = Server.start(port, Main.Version.number())) {
      terminal.out().print(server.address() + "\n");
      terminal.out().flush();
      terminal.tell("The page is at this address until you press Ctrl+C, or close this window.");
      if (!noOpen) {
        open(server.address(), terminal);
      }
      Thread.currentThread().join();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static void open(String address, Terminal terminal) {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    List<String> command =
        system.startsWith("windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("mac") ? "open" : "xdg-open", address);
    // With no display, xdg-open would start a text browser in this terminal.
    if (command.contains("xdg-open")
        && System.getenv("DISPLAY") == null
        && System.getenv("WAYLAND_DISPLAY") == null) {
      return;
    }
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException noBrowser) {
      terminal.tell("No browser could be opened; copy the address into one.");
    }
  }
}
