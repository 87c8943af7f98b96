package dev.iterlint.engine;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.errorprone.VisitorState;
import com.sun.source.tree.Tree;
import dev.iterlint.generated.Batch;
import dev.iterlint.generated.Style;
import dev.iterlint.rules.mutation.MutationDuringIterationRule;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.testing.CaseFile;
import dev.iterlint.testing.Javac;
import dev.iterlint.testing.LabelledCase;
import dev.iterlint.testing.Snippet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The engine by itself, without Error Prone's scanner. */
final class EngineTest {
  private static final List<Rule> RULES = Javac.rules();

  @Test
  void findingsAreTheSameWithThePrefilterOff(@TempDir Path scratch) throws IOException {
    List<List<Path>> compilations = new ArrayList<>();
    for (String family : LabelledCase.FAMILIES) {
      compilations.add(
          LabelledCase.copyAll(family, scratch).stream()
              .flatMap(each -> each.sources().keySet().stream())
              .toList());
    }
    for (Path path : CaseFile.cases()) {
      List<CaseFile> files = CaseFile.filesOf(path);
      if (CaseFile.releaseOf(files) <= Runtime.version().feature()) {
        compilations.add(files.stream().map(CaseFile::path).toList());
      }
    }
    compilations.add(Batch.write(scratch, 1, Style.PLAIN, 400));

    int findings = 0;
    for (List<Path> files : compilations) {
      for (VisitorState file : Snippet.attribute(files)) {
        SourceUnit unfiltered = new SourceUnit(file, () -> false);
        Prefilter.of(unfiltered).switchOff();
        List<String> said = run(new SourceUnit(file, () -> false));
        assertWithMessage("findings in %s", unfiltered.tree().getSourceFile())
            .that(said)
            .containsExactlyElementsIn(run(unfiltered));
        findings += said.size();
      }
    }
    assertThat(findings).isAtLeast(800);
  }

  @Test
  void aDiagnosticHasItsPlacesAndEditsAsOffsets() {
    SourceUnit unit =
        Snippet.members("void m(List<String> all) { for (String s : all) { all.add(s + 1); } }")
            .unit();
    Collector sink = new Collector();

    assertThat(new Engine(unit).run(new MutationDuringIterationRule(), sink)).isTrue();

    Diagnostic finding = Iterables.getOnlyElement(sink.findings);
    Location related = Iterables.getOnlyElement(finding.related()).location();
    assertThat(unit.text().substring(finding.location().start(), finding.location().end()))
        .isEqualTo("all.add(s + 1)");
    assertThat(related.start()).isEqualTo(unit.text().indexOf("all) { all"));
    assertThat(finding.fingerprint().member()).isEqualTo("Sample.m(List)");
    StringBuilder fixed = new StringBuilder(unit.text());
    Lists.reverse(finding.fixes().get(0).standaloneEdits())
        .forEach(edit -> fixed.replace(edit.start(), edit.end(), edit.text()));
    assertThat(fixed.toString())
        .contains("for (String s : new ArrayList<>(all)) { all.add(s + 1); }");
  }

  @Test
  void cancellationEndsTheRunAndIsNoCrash() {
    VisitorState file =
        Snippet.members("void m(List<String> all) { for (String s : all) { all.remove(s); } }")
            .unit()
            .state();
    AtomicInteger checks = new AtomicInteger();
    Engine engine = new Engine(new SourceUnit(file, () -> checks.incrementAndGet() > 2));
    Collector sink = new Collector();

    assertThrows(
        CancellationException.class, () -> engine.run(new MutationDuringIterationRule(), sink));

    assertThat(sink.said).isEmpty();
  }

  @Test
  void changesToOtherCollectionsDoNotCrowdOutARemoval() {
    String members =
        "List<String> items; List<Integer> log; void note(int n) { log.add(n); } void drop(String s) { %s items.remove(s); } void m() { for (String s : items) { drop(s); } }";
    for (String noise : List.of("log.add(%s);", "note(%s);")) {
      assertThat(
              Iterables.getOnlyElement(
                  run(Snippet.members(members.formatted(repeated(noise))).unit())))
          .contains("'items' is changed by drop()");
    }
  }

  @Test
  void aFullSummaryIsSaidWhereItCouldHideAChange() {
    String members =
        "Map<Integer, Integer> counts; void bump(int key) { if (counts.containsKey(key)) { counts.put(key, 1); } } void bumpAll() { %s } void m() { for (int key : counts.keySet()) { bumpAll(); } }";

    assertThat(run(Snippet.members(members.formatted("bump(1); bump(2);")).unit())).isEmpty();
    assertThat(run(Snippet.members(members.formatted(repeated("bump(%s);"))).unit()))
        .containsExactly(
            "iterlint skipped this code: it has helpers with more than 64 like effects on one object; split it to have it checked");
  }

  private static String repeated(String statement) {
    return IntStream.range(0, 200).mapToObj(statement::formatted).collect(joining());
  }

  private static List<String> run(SourceUnit unit) {
    Engine engine = new Engine(unit);
    Collector sink = new Collector();
    RULES.forEach(rule -> engine.run(rule, sink));
    return sink.said;
  }

  private static final class Collector implements Sink {
    final List<Diagnostic> findings = new ArrayList<>();
    final List<String> said = new ArrayList<>();

    @Override
    public boolean isSuppressedIn(Tree declaration) {
      return false;
    }

    @Override
    public void found(Diagnostic finding, Place place) {
      findings.add(finding);
      said.add(finding.location().start() + ": " + finding.message() + " " + finding.fixes());
    }

    @Override
    public void failed(Notice notice, Tree tree) {
      assertWithMessage(notice.message()).that(notice.isCrash()).isFalse();
      said.add(notice.message());
    }
  }
}
