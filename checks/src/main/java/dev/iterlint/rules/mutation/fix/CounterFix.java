package dev.iterlint.rules.mutation.fix;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.LoopRewrite;
import dev.iterlint.flow.Branches;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.syntax.Place;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Changes a list through its iterator, where a for-each loop names its own place by a number. */
final class CounterFix {
  private CounterFix() {}

  static Optional<Fix> of(Conflict conflict) {
    Place loop = conflict.opening();
    Effect<Change> change = conflict.first();
    Place position =
        change.isDirect() && Role.AT_POSITION.matches(change.call())
            ? change.call().argument(0)
            : null;
    if (!loop.isForEach()
        || position == null
        || conflict.changes().size() != 1
        || !change.site().isStatement()
        || !change.target().equals(Identity.of(conflict.source()))
        || ElementTypes.of(conflict.source()).size() != 1
        || !loop.equals(change.site().enclosingLoopOrLambda())) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(loop);
    if (change.kind() == Change.REMOVES_AT && loop.loopVariable().equals(position.variable())) {
      return IteratorFix.removingThrough(conflict, fix)
          .build(IteratorFix.REMOVE_THROUGH, Grade.SUGGESTED);
    }
    boolean isShifted =
        position.is(Tree.Kind.PLUS, Tree.Kind.MINUS) && Place.isConstant(position.right(), 1);
    VarSymbol counter = (isShifted ? position.left() : position).local();
    Place step = counter == null ? null : onlyStep(counter, loop);
    if (counter == null || step == null) {
      return Optional.empty();
    }
    int offset =
        (step.precedes(position) ? 1 : 0)
            + (isShifted ? (position.is(Tree.Kind.PLUS) ? 1 : -1) : 0);
    boolean hasOtherUses = loop.unit().uses(counter).size() > 2;
    if (!hasOtherUses) {
      fix.deleteVariable(step).deleteVariable(requireNonNull(loop.unit().declaration(counter)));
    }
    Grade grade =
        Grade.sureIf(
            !hasOtherUses
                && RemovalConditions.canBeLeftToLibrary(conflict)
                && RemovalConditions.iteratorCanRemove(conflict)
                && LoopChanges.of(conflict).all().stream()
                    .allMatch(each -> each.site().equals(change.site())));
    if (change.kind() == Change.REMOVES_AT && offset == 0) {
      return IteratorFix.removingThrough(conflict, fix).build(IteratorFix.REMOVE_THROUGH, grade);
    }
    if (change.kind() != Change.ADDS || offset != 1) {
      return Optional.empty();
    }
    String cursor = fix.freshName("iterator", "it");
    new LoopRewrite(loop, fix)
        .keepingVar()
        .toCursor(
            LoopRewrite.Cursor.LIST_ITERATOR,
            conflict.source(),
            cursor,
            fix.operand(conflict.source()) + ".listIterator()");
    // Whether the new element should be visited too is not written anywhere.
    return fix.replace(
            change.site(), cursor + ".add(" + fix.source(change.call().arguments().get(1)) + ")")
        .build("Insert through a list iterator", Grade.SUGGESTED);
  }

  /**
   * The statement by which a counter from zero goes up once in each round, and at no other time.
   */
  private static @Nullable Place onlyStep(VarSymbol counter, Place loop) {
    List<Place> writes = loop.unit().writes(counter);
    Place start = loop.unit().initializer(counter);
    Place step =
        writes.size() == 1 && writes.get(0).stepsBy(1) && writes.get(0).isStatement()
            ? writes.get(0).up()
            : null;
    return step != null
            && start != null
            && Place.isConstant(start, 0)
            && start.up().up().equals(loop.up())
            && step.up().equals(loop.loopBody())
            && Branches.alwaysReaches(loop.loopBody(), step)
        ? step
        : null;
  }
}
