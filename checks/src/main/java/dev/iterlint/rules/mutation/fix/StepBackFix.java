package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.CalleeConditions;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Layout;
import dev.iterlint.flow.Comparisons;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.flow.Search;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.proof.Footprint;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.IndexLoop;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes the index back by one after each removal. */
public final class StepBackFix {
  private final IndexLoop loop;
  private final SourceUnit unit;
  private final Flow flow;
  private final FixBuilder fix;

  private StepBackFix(IndexLoop loop) {
    this.loop = loop;
    this.unit = loop.path().unit();
    this.flow = Flow.around(loop.path());
    this.fix = new FixBuilder(loop.path());
  }

  public static Optional<Fix> of(IndexLoop loop, List<Effect<Change>> removals) {
    StepBackFix repair = new StepBackFix(loop);
    Set<Tree> sites = new HashSet<>();
    boolean made =
        Footprint.isRepeatable(loop.source())
            && removals.stream()
                .filter(removal -> sites.add(removal.site().tree()))
                .allMatch(repair::stepBackAfter);
    repair.refreshBound();
    return made ? repair.fix.build("Step back after removing", Grade.SURE) : Optional.empty();
  }

  private boolean stepBackAfter(Effect<Change> removal) {
    Place statement = removal.site().statement();
    if (statement == null
        || dependsOnPosition(removal)
        || !JumpTargets.leaving(statement).isEmpty()) {
      return false;
    }
    Place last = lastThatNeedsIndex(statement);
    if (last == null) {
      return false;
    }
    String back = loop.index() + "--;";
    if (CalleeConditions.isCertain(removal) && Guard.between(removal.site(), statement).isEmpty()) {
      fix.insertAfter(last, back);
    } else {
      String size = fix.operand(loop.source()) + ".size()";
      String before = fix.freshName("sizeBefore");
      fix.insertBefore(statement, "int " + before + " = " + size + ";");
      String step = Layout.of(unit).indentStep(statement);
      fix.insertAfter(last, "if (%s < %s) {\n%s%s\n}".formatted(size, before, step, back));
    }
    return true;
  }

  /** A test of the index, such as {@code i % 2 == 0}, would hold again after a step back. */
  private boolean dependsOnPosition(Effect<Change> removal) {
    for (Effect<Change> step : removal.chain()) {
      AccessPath operand = step.operand(0);
      VarSymbol index =
          step.equals(removal)
              ? loop.index()
              : operand != null && step.kind() == Change.REMOVES_AT ? operand.variable() : null;
      for (Guard guard :
          index == null ? List.<Guard>of() : Guard.between(step.site(), loop.body())) {
        Place test = guard.test().definition();
        if (test.find(path -> Objects.equals(index, path.variable())).stream()
            .anyMatch(use -> !onlyFindsElement(use, step))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the index is checked against the bounds, or reads a list that loses that element. */
  private boolean onlyFindsElement(Place index, Effect<Change> removal) {
    Place position = index.user().is(Tree.Kind.PLUS, Tree.Kind.MINUS) ? index.user() : index;
    Place user = position.user();
    if (user.isBinary()) {
      return Comparisons.isComparison(user.kind())
          && (Place.isConstant(user.right(), 0)
              ? !user.is(Tree.Kind.EQUAL_TO)
              : Access.SIZE.matches(Call.at(user.right())));
    }
    Call reader = Call.taking(position);
    AccessPath list = Access.ELEMENT.matches(reader) ? Identity.receiver(reader) : null;
    return list != null
        && ChangeAnalysis.in(removal.site().body(), list.backing()).stream()
            .anyMatch(change -> change.kind().removes());
  }

  /** The statement, or a later one of its block, after which the index is only incremented. */
  private @Nullable Place lastThatNeedsIndex(Place statement) {
    Place parent = statement.up();
    List<Place> block = parent.isBlock() ? parent.statements() : List.of(statement);
    List<Place> reads = new ArrayList<>(unit.uses(loop.index()));
    reads.removeIf(
        use -> !use.isWithin(loop.body()) || loop.increments().stream().anyMatch(use::isWithin));
    for (Place candidate : block.subList(block.indexOf(statement), block.size())) {
      if (!JumpTargets.leaving(candidate).isEmpty()
          || candidate.contains(loop.increments()::contains)) {
        return null;
      }
      List<Place> later = reads.stream().filter(use -> !use.isWithin(candidate)).toList();
      Search onward =
          flow.after(flow.starts(candidate)).overAllPaths().whileUnchanged(loop.index());
      if (!onward.reachesAny(later) && !onward.reaches(flow.starts(candidate))) {
        return candidate;
      }
    }
    return null;
  }

  /** A size that was read once, ahead of the loop, is too large after a removal. */
  private void refreshBound() {
    VarSymbol cached = loop.bound().variable();
    Place size = unit.onlyValue(cached);
    if (size != null) {
      fix.replace(loop.bound(), fix.source(size));
      Place declaration = size.up();
      if (unit.uses(requireNonNull(cached)).size() == 1 && fix.canDelete(declaration)) {
        fix.delete(declaration);
      }
    }
  }
}
