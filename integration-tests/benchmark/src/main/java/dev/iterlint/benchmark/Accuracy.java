package dev.iterlint.benchmark;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Scores iterlint and Error Prone's own checks on the labelled cases. */
final class Accuracy {
  /** The built-in checks that speak about the same four topics. */
  private static final String BUILT_INS =
      "ArraysAsListPrimitiveArray BoxedPrimitiveEquality CollectionIncompatibleType EqualsIncompatibleType ModifyCollectionInEnhancedForLoop "
          + "ModifyingCollectionWithItself ModifySourceCollectionInStream ReferenceEquality ReturnValueIgnored StreamToIterable StreamToString UnnecessaryCopy UnusedVariable";

  private enum Verdict {
    REPAIRED,
    ONLY_FOUND,
    BAD_FIX,
    MISSED,
    FALSE_ALARM,
    QUIET
  }

  private Accuracy() {}

  static void measure(Toolchain iterlint) throws IOException, InterruptedException {
    Path cases = Path.of("../../checks/src/test/resources/labelled");
    print("iterlint", judge(iterlint, cases), true);
    print("Fixes=all", judge(iterlint, cases, "-XepOpt:Iterlint:Fixes=all"), true);
    print("built-in", judge(iterlint.builtIn(List.of(BUILT_INS.split(" ", -1))), cases), false);
  }

  private static Map<Case, Verdict> judge(Toolchain compiler, Path set, String... patchFlags)
      throws IOException, InterruptedException {
    Path folder = Workspace.scratch();
    List<Case> cases = new ArrayList<>();
    for (Path original : Workspace.javaFiles(set)) {
      // Traps are written against the fixes, and would say nothing about another tool.
      if (original.startsWith(set.resolve("traps"))) {
        continue;
      }
      cases.add(Case.copy(original, folder));
    }
    Path classes = folder.resolve("classes");
    List<String> options = List.of("-cp", compiler.errorProne(), "-d", classes.toString());
    List<Path> found = filesIn(compiler.analyse(cases.stream().map(Case::file).toList(), options));
    compiler.patch(found, options, patchFlags);
    List<Path> compiling = compiling(found, options);
    List<Path> foundAgain = filesIn(compiler.analyse(compiling, options));

    Map<Case, Verdict> verdicts = new LinkedHashMap<>();
    try (URLClassLoader loader = loader(classes, compiler.errorProne())) {
      for (Case each : cases) {
        Verdict verdict;
        if (!found.contains(each.file())) {
          verdict = each.isClean() ? Verdict.QUIET : Verdict.MISSED;
        } else if (each.isClean()) {
          verdict = Verdict.FALSE_ALARM;
        } else if (Files.readString(each.file()).equals(each.source())) {
          verdict = Verdict.ONLY_FOUND;
        } else if (!compiling.contains(each.file()) || !each.runsCorrectly(loader)) {
          verdict = Verdict.BAD_FIX;
        } else {
          verdict = foundAgain.contains(each.file()) ? Verdict.ONLY_FOUND : Verdict.REPAIRED;
        }
        verdicts.put(each, verdict);
      }
    }
    return verdicts;
  }

  private static List<Path> filesIn(List<Toolchain.Finding> findings) {
    return findings.stream().map(Toolchain.Finding::file).distinct().toList();
  }

  private static List<Path> compiling(List<Path> files, List<String> options)
      throws IOException, InterruptedException {
    Workspace.Exit exit = Toolchain.javac(files, options);
    List<Path> rest =
        files.stream()
            .filter(
                file ->
                    !Pattern.compile(Pattern.quote(file.toString()) + ":\\d+: error")
                        .matcher(exit.output())
                        .find())
            .toList();
    if (rest.size() < files.size()) {
      return compiling(rest, options);
    }
    exit.orFail();
    return files;
  }

  private static URLClassLoader loader(Path classes, String libraries) throws IOException {
    List<URL> urls = new ArrayList<>(List.of(classes.toUri().toURL()));
    for (String jar : libraries.split(File.pathSeparator, -1)) {
      urls.add(Path.of(jar).toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(new URL[0]));
  }

  private static void print(String tool, Map<Case, Verdict> verdicts, boolean withFaults) {
    Map<String, List<Verdict>> byFamily = new TreeMap<>();
    verdicts.forEach(
        (each, verdict) -> {
          byFamily.computeIfAbsent(each.family(), unused -> new ArrayList<>()).add(verdict);
          byFamily.computeIfAbsent("total", unused -> new ArrayList<>()).add(verdict);
          if (withFaults && verdict != Verdict.REPAIRED && verdict != Verdict.QUIET) {
            System.out.println("  " + each.family() + "/" + each.name() + ": " + verdict);
          }
        });
    byFamily.forEach(
        (family, all) -> {
          int alarms = Collections.frequency(all, Verdict.FALSE_ALARM);
          int clean = alarms + Collections.frequency(all, Verdict.QUIET);
          int defects = all.size() - clean;
          System.out.printf(
              "%s %-8s found %d/%d, repaired %d, bad fixes %d, false alarms %d/%d%n",
              tool,
              family,
              defects - Collections.frequency(all, Verdict.MISSED),
              defects,
              Collections.frequency(all, Verdict.REPAIRED),
              Collections.frequency(all, Verdict.BAD_FIX),
              alarms,
              clean);
        });
  }
}
