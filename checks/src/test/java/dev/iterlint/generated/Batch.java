package dev.iterlint.generated;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.iterlint.testing.Javac;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Some generated programs on disk, compiled together because starting javac is the slow part. */
public final class Batch implements AutoCloseable {
  static final int SIZE = 40;

  private static final int MOST_PATCH_RUNS = 8;
  private static final int COIN_BITS = 7;
  private static final int MOST_TOSSES = 200;

  private final Path folder;
  private final List<Path> files;

  Batch(long firstSeed, Style style) throws IOException {
    folder = Files.createTempDirectory("programs");
    files = write(folder, firstSeed, style, SIZE);
  }

  public static List<Path> write(Path folder, long firstSeed, Style style, int count)
      throws IOException {
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      files.add(
          Files.writeString(
              folder.resolve("P" + i + ".java"),
              ProgramWriter.write("P" + i, firstSeed + i, style)));
    }
    return files;
  }

  String source(int program) throws IOException {
    return Files.readString(files.get(program));
  }

  /** For each program, the names of the checks that report it, once per finding. */
  List<List<String>> analyse(String family) {
    return byProgram(new Javac(Javac.checksOf(family)).analyse(files, folder));
  }

  /** Patches until nothing changes, which leaves the fixed classes; false if that never happens. */
  boolean patchUntilSettled(String family) throws IOException {
    return new Javac(Javac.checksOf(family))
        .with(Javac.ALL_FIXES)
        .patchUntilSettled(files, folder, MOST_PATCH_RUNS);
  }

  /** What a program gives for each input; with {@code aliased}, all its lists are one object. */
  List<String> results(int program, boolean aliased)
      throws IOException, ReflectiveOperationException {
    List<String> results = new ArrayList<>();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Class<?> type = loader.loadClass("P" + program);
      Method run = type.getMethod("run", List.class, List.class, boolean.class, boolean.class);
      for (int input = 0; input < 16 << COIN_BITS; input++) {
        List<String> own = new StrictList((input & 4) > 0);
        List<String> first = aliased ? own : new StrictList((input & 8) > 0);
        Object instance = type.getConstructors()[0].newInstance(own, new Coin(input >> 4));
        try {
          results.add(
              run.invoke(
                      instance,
                      first,
                      aliased ? own : new StrictList(false),
                      (input & 1) > 0,
                      (input & 2) > 0)
                  + " "
                  + own
                  + first);
        } catch (InvocationTargetException e) {
          // Indexing into an empty list is no misuse of a traversal.
          boolean misuse = !(e.getCause() instanceof IndexOutOfBoundsException);
          results.add((misuse ? "threw " : "failed ") + e.getCause().getClass().getSimpleName());
        }
      }
    }
    return results;
  }

  private List<List<String>> byProgram(List<Javac.Report> reports) {
    return files.stream()
        .map(
            file ->
                reports.stream()
                    .filter(report -> report.file().equals(file))
                    .map(Javac.Report::check)
                    .sorted()
                    .toList())
        .toList();
  }

  @Override
  public void close() throws IOException {
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  /** Repeats a pattern of tosses for a while, so that all patterns together cover the branches. */
  private static final class Coin extends Random {
    private static final long serialVersionUID = 1;

    private final int pattern;
    private int tosses;

    Coin(int pattern) {
      this.pattern = pattern;
    }

    @Override
    public boolean nextBoolean() {
      return tosses < MOST_TOSSES && ((pattern >> (tosses++ % COIN_BITS)) & 1) > 0;
    }
  }
}
