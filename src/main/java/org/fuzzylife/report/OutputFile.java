package org.fuzzylife.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.fuzzylife.InputException;
import org.fuzzylife.Internal;

/** Writes a file whole or not at all. */
@Internal
public final class OutputFile {
  private OutputFile() {}

  /**
   * Refuses a target that cannot be written or is one of the inputs, before any work is spent on
   * it.
   */
  public static void check(Path target, List<Path> inputs) {
    Path folder = target.toAbsolutePath().getParent();
    if (Files.isDirectory(target) || folder == null || !Files.isDirectory(folder)) {
      throw new InputException(
          target
              + ": cannot be written, because "
              + (Files.isDirectory(target) ? "it is a folder." : "its folder does not exist."));
    }
    for (Path input : inputs) {
      if (isSame(target, input)) {
        throw new InputException(
            target
                + ": this file is already read or written by this run, and will not be overwritten."
                + " Choose another name.");
      }
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())
          || Files.isSameFile(one, other);
    } catch (IOException oneDoesNotExist) {
      return false;
    }
  }

  /** Writes beside the target and then renames, so that a reader never sees part of it. */
  public static void write(Path target, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try {
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        // A device or a pipe must be written to, not replaced.
        Files.write(target, bytes);
        return;
      }
      Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
      Path partial =
          real.resolveSibling(
              ".fuzzylife-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part");
      partial.toFile().deleteOnExit();
      try {
        Files.write(partial, bytes, StandardOpenOption.CREATE_NEW);
        Files.move(partial, real, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      String reason =
          e instanceof AccessDeniedException
              ? "permission denied"
              : e instanceof java.nio.file.FileSystemException system
                  ? system.getReason()
                  : e.getMessage();
      throw new InputException(
          target + ": cannot be written" + (reason == null ? "." : " (" + reason + ")."));
    }
  }
}
