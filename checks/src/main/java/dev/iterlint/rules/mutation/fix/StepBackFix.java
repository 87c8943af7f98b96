package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.CalleeConditions;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Layout;
import dev.iterlint.flow.Branches;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.flow.Search;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Role;
import dev.iterlint.proof.Footprint;
import dev.iterlint.proof.Ownership;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.IndexLoop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes the index back by one after each removal. */
final class StepBackFix {
  private final IndexLoop loop;
  private final SourceUnit unit;
  private final Flow flow;
  private final List<Place> sites;
  private final FixBuilder fix;

  /** Up to where the last step back is put off, and so makes up for further removals too. */
  private int coveredUntil;

  private StepBackFix(IndexLoop loop, List<Effect<Change>> removals) {
    this.loop = loop;
    this.sites = Lists.transform(removals, Effect::site);
    this.unit = loop.path().unit();
    this.flow = Flow.around(loop.path());
    this.fix = new FixBuilder(loop.path());
  }

  static Optional<Fix> of(IndexLoop loop, List<Effect<Change>> removals, boolean isProved) {
    StepBackFix repair = new StepBackFix(loop, removals);
    boolean made = removals.stream().allMatch(repair::stepBackAfter);
    boolean boundsHold = repair.refreshBounds();
    return made
        ? repair.fix.build("Step back after removing", Grade.sureIf(isProved && boundsHold))
        : Optional.empty();
  }

  private boolean stepBackAfter(Effect<Change> removal) {
    if (removal.site().start() < coveredUntil) {
      return true;
    }
    Place statement = removal.site().statement();
    if (statement == null || !JumpTargets.leaving(statement).isEmpty()) {
      return false;
    }
    Place last = lastThatNeedsIndex(statement);
    if (last == null) {
      return false;
    }
    coveredUntil = last.end();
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

  /** The statement, or a later one of its block, after which the index is only incremented. */
  private @Nullable Place lastThatNeedsIndex(Place statement) {
    Place parent = statement.up();
    List<Place> block = parent.isBlock() ? parent.statements() : List.of(statement);
    List<Place> reads = new ArrayList<>(unit.uses(loop.index()));
    reads.removeIf(
        use -> !use.isWithin(loop.body()) || loop.increments().stream().anyMatch(use::isWithin));
    reads.addAll(sites);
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

  /**
   * A size that was read once is too large after a removal; false if some use of it may stay so.
   */
  private boolean refreshBounds() {
    VarSymbol cached = loop.bound().local();
    Place size = unit.onlyValue(cached);
    if (cached == null || size == null) {
      return cached == null || isKeptInStep(cached);
    }
    List<Place> others = new ArrayList<>();
    boolean mayMeanOldSize = false;
    for (Place use : unit.uses(cached)) {
      if (isBoundOverList(use)
          && (use.start() >= loop.path().start()
              || loop.path().isWithin(requireNonNull(use.statement())))) {
        fix.replace(use, fix.source(size));
        Place other = requireNonNull(use.statement());
        mayMeanOldSize |= !other.equals(loop.path()) && !onlyReadsEachPosition(other);
      } else {
        others.add(use);
      }
    }
    if (others.isEmpty()) {
      dropDeclaration(size.up());
    }
    return !mayMeanOldSize
        && others.stream().noneMatch(StepBackFix::mayNeedNewSize)
        && Footprint.isRepeatable(size)
        && isFreshAtLoop(size);
  }

  private static boolean mayNeedNewSize(Place oldSize) {
    Place user = oldSize.user().isBinary() ? oldSize.user().user() : oldSize.user();
    return oldSize.enclosingLoopOrLambda() != null
        || user.is(Tree.Kind.NEW_ARRAY)
        || Role.AT_POSITION.matches(Call.at(user));
  }

  /**
   * Whether another loop would surely run past the end with the old size, and does not add to the
   * list.
   */
  private boolean onlyReadsEachPosition(Place other) {
    IndexLoop counted = IndexLoop.at(other);
    return counted != null
        && counted.elementReads().stream()
            .anyMatch(read -> Branches.alwaysReaches(counted.body(), read))
        && ChangeAnalysis.ofRunning(other).stream()
            .noneMatch(
                change ->
                    change.kind().adds() && change.target().equals(Identity.of(loop.source())));
  }

  /** A size from before some additions marks the old elements, and is no mere cache. */
  private boolean isFreshAtLoop(Place size) {
    List<Place> earlier =
        size.body()
            .find(each -> each.isInvocation() && size.precedes(each) && each.precedes(loop.path()));
    Footprint between = Footprint.presumed(earlier, null, unit);
    Ownership list = Ownership.of(loop.source());
    return !between.isSeenToChange(list, loop.path()) && !between.exposes(list, loop.path());
  }

  private boolean isKeptInStep(VarSymbol size) {
    List<Place> writes = unit.writes(size);
    return writes.size() == sites.size()
        && writes.stream()
            .allMatch(
                write ->
                    write.stepsBy(-1)
                        && sites.stream().anyMatch(site -> site.up().up().equals(write.up().up())));
  }

  private boolean isBoundOverList(Place use) {
    Place statement = use.statement();
    Place bound = use.user().is(Tree.Kind.MINUS) ? use.user() : use;
    return statement != null
        && statement.loopTests().contains(bound.user())
        && statement.find(Place::isInvocation).stream()
            .anyMatch(
                call ->
                    Identity.same(loop.source(), Role.AT_POSITION.receiverAt(call))
                        || sites.contains(call));
  }

  private void dropDeclaration(Place declaration) {
    List<Place> siblings = declaration.up().children();
    int position = siblings.indexOf(declaration);
    if (fix.canDelete(declaration)) {
      fix.deleteVariable(declaration);
    } else if (position > 0 && siblings.get(position - 1).start() == declaration.start()) {
      fix.replace(
          requireNonNullElse(siblings.get(position - 1).storedValue(), siblings.get(position - 1))
              .end(),
          requireNonNull(declaration.storedValue()).end(),
          "");
    } else if (position + 1 < siblings.size()
        && siblings.get(position + 1).start() == declaration.start()) {
      fix.replace(declaration.declared().pos, siblings.get(position + 1).declared().pos, "");
    }
  }
}
