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
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import javax.tools.Diagnostic;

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

  /** Each source declares the class {@link Pair#CLASS_NAME}, which gets a name of its own here. */
  Batch(List<String> sources) throws IOException {
    folder = Files.createTempDirectory("programs");
    files = new ArrayList<>();
    for (String source : sources) {
      String name = "P" + files.size();
      files.add(
          Files.writeString(folder.resolve(name + ".java"), source.replace(Pair.CLASS_NAME, name)));
    }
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

  List<String> sources() throws IOException {
    List<String> sources = new ArrayList<>();
    for (int program = 0; program < files.size(); program++) {
      sources.add(source(program));
    }
    return sources;
  }

  /** Loads the classes that the last compilation left. */
  URLClassLoader loader() throws IOException {
    return new URLClassLoader(new URL[] {folder.toUri().toURL()});
  }

  /** For each program, the names of the checks that report it, once per finding. */
  List<List<String>> analyse(String family) {
    return analyse(new Javac(Javac.checksOf(family)));
  }

  List<List<String>> analyse(Javac javac) {
    return byProgram(javac.analyse(files, folder));
  }

  /** Compiles without checks, and gives an error for each program that has one. */
  Map<Integer, String> compile() {
    return compile(files);
  }

  private Map<Integer, String> compile(List<Path> some) {
    Map<Integer, String> errors = new TreeMap<>();
    List<Path> left = new ArrayList<>(some);
    // One error keeps javac from later phases and from writing classes, so the rest go again.
    for (int tried = 0; !left.isEmpty() && left.size() != tried; ) {
      tried = left.size();
      for (var diagnostic : new Javac(List.of()).run(left, folder, List.of())) {
        if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
          Path file = Path.of(diagnostic.getSource().toUri());
          errors.putIfAbsent(files.indexOf(file), "does not compile: " + diagnostic);
          left.remove(file);
        }
      }
    }
    return errors;
  }

  /** Patches each program until it settles, and says what is wrong with those that never do. */
  Map<Integer, String> patchEach(Javac javac) throws IOException {
    Map<Integer, String> faults = new TreeMap<>();
    List<Path> unsettled = new ArrayList<>(files);
    for (int run = 0; run < MOST_PATCH_RUNS && !unsettled.isEmpty(); run++) {
      List<String> before = sources();
      javac.patch(unsettled, folder);
      List<String> after = sources();
      unsettled.removeIf(
          file -> after.get(files.indexOf(file)).equals(before.get(files.indexOf(file))));
      faults.putAll(compile(unsettled));
      unsettled.removeIf(file -> faults.containsKey(files.indexOf(file)));
    }
    unsettled.forEach(file -> faults.put(files.indexOf(file), "does not settle"));
    return faults;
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
    try (URLClassLoader loader = loader()) {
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
