package dev.iterlint;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import dev.iterlint.testing.Javac;
import dev.iterlint.testing.LabelledCase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the labelled programs of each family, and compares what becomes of each with its pin. */
final class LabelledCasesTest {
  private static final boolean UPDATE = Boolean.getBoolean("iterlint.update");

  /** Without its list, each of these loops would have to step an iterator by hand. */
  private static final ImmutableList<String> NO_LONGER_REPORTED =
      ImmutableList.of("BudgetFitter", "LiftCapacity", "QuotaGuard", "SquareTable");

  @TestFactory
  List<DynamicNode> cases(@TempDir Path scratch) throws Exception {
    List<DynamicNode> families = new ArrayList<>();
    for (String family : Iterables.concat(LabelledCase.FAMILIES, List.of(LabelledCase.TRAPS))) {
      Map<String, String> results = results(family, scratch);
      Path pins = LabelledCase.FOLDER.resolve(family + ".pinned");
      if (UPDATE) {
        Files.writeString(pins, String.join("", results.values()));
      }
      Map<String, String> pinned = byCase(Files.readString(pins));
      families.add(
          DynamicContainer.dynamicContainer(
              family,
              Sets.union(results.keySet(), pinned.keySet()).stream()
                  .map(
                      name ->
                          DynamicTest.dynamicTest(
                              name,
                              () ->
                                  assertWithMessage("%s/%s", family, name)
                                      .that(results.get(name))
                                      .isEqualTo(pinned.get(name))))));
    }
    return families;
  }

  /** The fixture was written by the first release, and must never be written again. */
  @Test
  void baselineOfVersionOneStillMatchesItsFindings(@TempDir Path scratch) throws IOException {
    Path released = LabelledCase.FOLDER.resolve("baseline-v1.txt");
    Path fresh = scratch.resolve("baseline.txt");
    List<Path> files = new ArrayList<>();
    for (String family : LabelledCase.FAMILIES) {
      files.addAll(filesOf(LabelledCase.copyAll(family, scratch)));
    }

    new Javac(Javac.checksOf(""))
        .with("-XepOpt:Iterlint:Baseline=" + fresh, "-XepOpt:Iterlint:UpdateBaseline=true")
        .analyse(files, scratch.resolve("classes"));

    Set<String> unmatched =
        Sets.difference(
            Set.copyOf(Files.readAllLines(released)), Set.copyOf(Files.readAllLines(fresh)));
    assertThat(unmatched.stream().map(entry -> entry.replaceFirst(".*/(\\w+)\\.java.*", "$1")))
        .containsExactlyElementsIn(NO_LONGER_REPORTED);
  }

  /** What one patch run made of a case. */
  private record Patched(String verdict, String details) {}

  private static Map<String, String> results(String family, Path scratch) throws Exception {
    Map<String, Patched> withSure = patch(family, scratch.resolve("sure"));
    Map<String, Patched> withAll = patch(family, scratch.resolve("all"), Javac.ALL_FIXES);
    Map<String, String> results = new TreeMap<>();
    withAll.forEach(
        (name, all) -> {
          String sure = requireNonNull(withSure.get(name)).verdict();
          String verdict =
              (family.equals(LabelledCase.TRAPS) || sure.equals(all.verdict()))
                  ? sure
                  : all.verdict() + " by a suggestion";
          results.put(name, name + ": " + verdict + "\n" + all.details());
        });
    return results;
  }

  private static Map<String, Patched> patch(String family, Path scratch, String... options)
      throws Exception {
    List<LabelledCase> cases = LabelledCase.copyAll(family, scratch);
    // Some fixes use newer API where the release has it.
    Javac javac = new Javac(Javac.checksOf("")).with("--release", "17").with(options);
    Path classes = scratch.resolve("classes");
    ListMultimap<Path, Javac.Report> findings =
        Multimaps.index(javac.patch(filesOf(cases), classes), Javac.Report::file);
    List<LabelledCase> reported =
        cases.stream().filter(each -> !in(each, findings).isEmpty()).toList();
    ListMultimap<Path, Javac.Report> left =
        Multimaps.index(javac.analyse(filesOf(reported), classes), Javac.Report::file);

    Map<String, Patched> results = new TreeMap<>();
    for (LabelledCase each : cases) {
      List<Javac.Report> own = in(each, findings);
      String change = changedLines(each);
      // Not left to the pins, so that updating them cannot accept either.
      assertWithMessage("%s is correct, and is reported", each.name())
          .that(each.isClean() && !own.isEmpty() && !family.equals(LabelledCase.TRAPS))
          .isFalse();
      // A suggestion for a trap must compile, but may well be a wrong guess, even one that never
      // ends.
      boolean isRun = options.length == 0 || !family.equals(LabelledCase.TRAPS);
      boolean isWrong = isRun && !change.isEmpty() && !each.runsAsLabelled(classes);
      assertWithMessage("a sure fix breaks %s:\n%s", each.name(), change)
          .that(isWrong && options.length == 0)
          .isFalse();
      String verdict;
      if (own.isEmpty()) {
        verdict = each.isClean() ? "quiet" : "missed";
      } else if (isWrong) {
        verdict = "misled";
      } else if (each.isClean()) {
        verdict = "false alarm";
      } else {
        verdict = change.isEmpty() || !in(each, left).isEmpty() ? "found" : "repaired";
      }
      String messages =
          own.stream()
              .map(
                  report ->
                      "  " + report.line() + ": [" + report.check() + "] " + report.text() + "\n")
              .sorted()
              .collect(joining());
      results.put(each.name(), new Patched(verdict, messages + change));
    }
    return results;
  }

  private static List<Path> filesOf(List<LabelledCase> cases) {
    return cases.stream().flatMap(each -> each.sources().keySet().stream()).toList();
  }

  private static List<Javac.Report> in(
      LabelledCase program, ListMultimap<Path, Javac.Report> reports) {
    return program.sources().keySet().stream().flatMap(file -> reports.get(file).stream()).toList();
  }

  private static String changedLines(LabelledCase patched) throws IOException {
    StringBuilder lines = new StringBuilder();
    List<AbstractDelta<String>> deltas = new ArrayList<>();
    for (Map.Entry<Path, String> file : patched.sources().entrySet()) {
      deltas.addAll(
          DiffUtils.diff(file.getValue().lines().toList(), Files.readAllLines(file.getKey()))
              .getDeltas());
    }
    for (AbstractDelta<String> delta : deltas) {
      delta.getSource().getLines().forEach(line -> lines.append("  -").append(line).append('\n'));
      delta.getTarget().getLines().forEach(line -> lines.append("  +").append(line).append('\n'));
    }
    return lines.toString();
  }

  /** A pin starts with the name of its case, and its further lines are indented. */
  private static Map<String, String> byCase(String pins) {
    return Maps.uniqueIndex(
        Splitter.onPattern("(?<=\n)(?=\\w)").split(pins),
        pin -> pin.substring(0, pin.indexOf(':')));
  }
}
