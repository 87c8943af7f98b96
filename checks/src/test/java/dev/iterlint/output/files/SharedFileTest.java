package dev.iterlint.output.files;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SharedFileTest {
  @TempDir Path directory;

  @Test
  void concurrentChangesAreAllKeptAndLeaveNoOtherFile() throws Exception {
    Path file = directory.resolve("new/file");
    Callable<Path> grow =
        () -> {
          SharedFile.rewrite(file, old -> Arrays.copyOf(old, old.length + 1));
          return file;
        };
    ExecutorService threads = Executors.newFixedThreadPool(8);
    for (Future<Path> each : threads.invokeAll(Collections.nCopies(200, grow))) {
      each.get();
    }
    threads.shutdown();

    assertThat(Files.size(file)).isEqualTo(200);
    assertThat(file.getParent().toFile().list()).asList().containsExactly("file");
  }

  @Test
  void failedChangeLeavesTheFileAndReleasesTheLock() throws IOException {
    Path file = Files.writeString(directory.resolve("file"), "old");

    assertThrows(
        IOException.class,
        () ->
            SharedFile.rewrite(
                file,
                old -> {
                  throw new IOException();
                }));

    assertThat(Files.readString(file)).isEqualTo("old");
    assertThat(directory.toFile().list()).asList().containsExactly("file");
  }

  @Test
  void abandonedLockIsNamed() throws IOException {
    Files.setLastModifiedTime(
        Files.createFile(directory.resolve("file.lock")), FileTime.fromMillis(0));

    IOException failure =
        assertThrows(
            IOException.class, () -> SharedFile.rewrite(directory.resolve("file"), old -> old));

    assertThat(failure).hasMessageThat().contains("file.lock was left behind");
  }
}
