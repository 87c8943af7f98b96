package dev.iterlint.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Compile time on code that is made to be large in one respect, under a small heap. */
final class Growth {
  private static final int RUNS = 3;

  private Growth() {}

  static void measure(Toolchain iterlint) throws IOException, InterruptedException {
    for (Map.Entry<String, IntFunction<String>> shape : shapes().entrySet()) {
      System.out.print(shape.getKey());
      for (int size : List.of(80, 800)) {
        Path folder = Workspace.scratch();
        List<Path> files =
            List.of(
                Files.writeString(
                    folder.resolve("Large.java"),
                    "import java.util.*;\nclass Large {\n" + shape.getValue().apply(size) + "}\n"));
        List<String> options = List.of("-J-Xmx512m", "-d", folder.toString());
        System.out.printf(
            Locale.ROOT,
            " | %d: %.2f s, idle %.2f s",
            size,
            fastest(iterlint, files, options),
            fastest(iterlint.idle(), files, options));
      }
      System.out.println();
    }
  }

  private static double fastest(Toolchain compiler, List<Path> files, List<String> options)
      throws IOException, InterruptedException {
    double fastest = Double.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      fastest = Math.min(fastest, Ratios.seconds(() -> compiler.analyse(files, options)));
    }
    return fastest;
  }

  private static Map<String, IntFunction<String>> shapes() {
    Map<String, IntFunction<String>> shapes = new LinkedHashMap<>();
    shapes.put(
        "loops that remove",
        n ->
            method(
                repeat(
                    n, "for (String s : list) { if (s.isEmpty()) { list.remove(s); break; } }")));
    shapes.put(
        "iterator loops",
        n ->
            method(
                repeat(
                    n,
                    "Iterator<String> it# = list.iterator(); while (it#.hasNext()) { if (it#.next().isEmpty()) { list.clear(); break; } }")));
    shapes.put(
        "loops over needless copies",
        n ->
            method(
                "int sum = 0;"
                    + repeat(n, "for (String s : new ArrayList<>(list)) { sum += s.length(); }")));
    shapes.put("flags", n -> flags(n, "list.remove(s);", ""));
    shapes.put("flags, each with its own removal", n -> flags(n, "", "list.remove(s);"));
    shapes.put("recursive helpers", Growth::helpers);
    return shapes;
  }

  private static String flags(int count, String once, String withEachFlag) {
    return method(
        repeat(count, "boolean flag# = false;")
            + "for (String s : list) {"
            + once
            + repeat(count, "if (random.nextBoolean()) { " + withEachFlag + " flag# = true; }")
            + repeat(count, "if (flag#) { break; }")
            + "}");
  }

  private static String helpers(int count) {
    String helper =
        "void helper%d(String s, Iterator<String> it, int depth) {"
            + " if (depth < 0) { list.remove(s); it.forEachRemaining(rest -> {}); return; }"
            + " for (String each : list) { helper%d(each, it, depth - 1); } helper%d(s, it, depth - 2); }\n";
    return "final List<String> list = new ArrayList<>();\n"
        + IntStream.range(0, count)
            .mapToObj(i -> helper.formatted(i, (i + 1) % count, (7 * i + 3) % count))
            .collect(joining());
  }

  private static String method(String statements) {
    return "void run(List<String> list, Random random) {\n" + statements + "}\n";
  }

  private static String repeat(int count, String line) {
    return IntStream.range(0, count)
        .mapToObj(i -> line.replace("#", String.valueOf(i)) + "\n")
        .collect(joining());
  }
}
