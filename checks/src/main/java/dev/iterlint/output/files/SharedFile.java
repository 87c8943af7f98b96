package dev.iterlint.output.files;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;

/**
 * Changes a file that other compilations, in this JVM or another, may change at the same time.
 *
 * <p>Whoever creates {@code FILE.lock} has the turn, writes the new content there and renames it to
 * {@code FILE}. An operating system lock would not do: it belongs to the whole process, and Maven
 * builds modules on threads whose class loaders share nothing.
 */
public final class SharedFile {
  private static final Duration PAUSE = Duration.ofMillis(10);
  private static final Duration LONGEST_TURN = Duration.ofMinutes(1);

  /** Makes the new content from the old, which is empty if there was no file. */
  public interface Rewrite {
    byte[] apply(byte[] old) throws IOException;
  }

  private SharedFile() {}

  public static void rewrite(Path path, Rewrite rewrite) throws IOException {
    Path file = Locations.real(path);
    Files.createDirectories(Locations.directoryOf(file));
    Path lock = file.resolveSibling(file.getFileName() + ".lock");
    acquire(lock);
    boolean renamed = false;
    try {
      byte[] old = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
      byte[] content = rewrite.apply(old);
      if (!Arrays.equals(old, content)) {
        Files.write(lock, content);
        Files.move(lock, file, StandardCopyOption.ATOMIC_MOVE);
        renamed = true;
      }
    } finally {
      // After the rename, a file of that name is already someone else's lock.
      if (!renamed) {
        Files.deleteIfExists(lock);
      }
    }
  }

  private static void acquire(Path lock) throws IOException {
    Instant start = Instant.now();
    while (true) {
      try {
        Files.createFile(lock);
        return;
      } catch (FileAlreadyExistsException taken) {
        if (isAbandoned(lock, start)) {
          throw new IOException(
              lock + " was left behind by a build that was killed; delete it", taken);
        }
        Uninterruptibles.sleepUninterruptibly(PAUSE);
      }
    }
  }

  private static boolean isAbandoned(Path lock, Instant waitingSince) throws IOException {
    Instant now = Instant.now();
    try {
      Instant taken = Files.getLastModifiedTime(lock).toInstant();
      // A file server's clock can be ahead of ours.
      return (taken.isAfter(now) ? waitingSince : taken).plus(LONGEST_TURN).isBefore(now);
    } catch (NoSuchFileException released) {
      return false;
    }
  }
}
