package dev.iterlint.engine;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.iterlint.syntax.AnalysisLimitException;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs rules on one file. A rule that fails loses the candidate at hand, and nothing else. */
public final class Engine {
  private final SourceUnit unit;

  /** All rules meet the same limit in the same body, and saying so once is enough. */
  private final Set<Body> skipped = new HashSet<>();

  public Engine(SourceUnit unit) {
    this.unit = unit;
  }

  public SourceUnit unit() {
    return unit;
  }

  /**
   * Returns whether the rule saw all of the file, so that what it did not find is not there.
   *
   * @throws CancellationException if the unit is cancelled meanwhile
   */
  @CanIgnoreReturnValue
  public boolean run(Rule rule, Sink sink) {
    Run run = new Run(rule, sink);
    List<Place> candidates = List.of();
    try {
      candidates = rule.candidates(unit);
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
      run.failed(unit.root(), failure);
    }
    for (Place candidate : candidates) {
      unit.checkCancelled();
      try {
        rule.inspect(candidate, run);
      } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
        run.failed(candidate, failure);
      }
    }
    return run.complete;
  }

  private final class Run implements Consumer<Finding> {
    private final Rule rule;
    private final Sink sink;
    private final Set<Tree> reported = new HashSet<>();
    private @Nullable Fingerprints fingerprints;
    private boolean complete = true;
    private boolean crashed;

    Run(Rule rule, Sink sink) {
      this.rule = rule;
      this.sink = sink;
    }

    @Override
    public void accept(Finding finding) {
      Tree tree = finding.place().tree();
      if (!unit.hasSource(tree) || isSuppressed(finding.place()) || !reported.add(tree)) {
        return;
      }
      if (fingerprints == null) {
        fingerprints = new Fingerprints(rule.name(), unit);
      }
      sink.found(
          new Diagnostic(
              Location.of(tree, unit),
              finding.message(),
              finding.related(),
              finding.fixes(),
              fingerprints.next(finding.place())),
          finding.place());
    }

    void failed(Place place, Throwable failure) {
      if (failure instanceof CancellationException cancellation) {
        throw cancellation;
      }
      Place unchecked =
          failure instanceof AnalysisLimitException limit ? limit.body().path() : place;
      if (isSuppressed(unchecked)) {
        return;
      }
      complete = false;
      Tree tree = Iterables.find(unchecked, unit::hasSource, unit.tree());
      if (failure instanceof AnalysisLimitException limit) {
        if (skipped.add(limit.body())) {
          String message =
              "iterlint skipped this code: it has "
                  + limit.getMessage()
                  + "; split it to have it checked";
          sink.failed(new Notice(Location.of(tree, unit), message, false), tree);
        }
      } else if (!crashed) {
        crashed = true;
        sink.failed(new Notice(Location.of(tree, unit), describeCrash(tree, failure), true), tree);
      }
    }

    private String describeCrash(Tree tree, Throwable failure) {
      StackTraceElement[] frames = failure.getStackTrace();

      return "iterlint internal error in %s at line %s: %s%s; this code was not checked, please report it"
          .formatted(
              rule.name(),
              unit.line(tree),
              CharMatcher.whitespace().collapseFrom(failure.toString(), ' '),
              frames.length == 0 ? "" : " (" + frames[0] + ")");
    }

    private boolean isSuppressed(Place place) {
      for (Tree tree : place) {
        if ((tree instanceof ClassTree
                || tree instanceof MethodTree
                || tree instanceof VariableTree)
            && sink.isSuppressedIn(tree)) {
          return true;
        }
      }
      return false;
    }
  }
}
