package dev.iterlint.rules.reuse.fix;

import com.google.common.collect.Iterables;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Scopes;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.model.Access;
import dev.iterlint.model.Consumption;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.rules.reuse.References;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.IteratorLoop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The references to an object from its first traversal on, grouped into those that must go on
 * sharing one iterator: a loop's test and steps, say.
 *
 * @param startsLate whether some elements were read ahead of the first traversal
 */
record TraversalGroups(List<Group> list, boolean startsLate) {
  /**
   * One traversal.
   *
   * @param statement where it needs a variable of its own; null if it is one reference that reads
   *     all
   */
  record Group(List<Place> references, @Nullable Place statement) {
    Place start() {
      return statement == null ? references.get(0) : statement;
    }
  }

  static TraversalGroups single(Place reference) {
    return new TraversalGroups(List.of(new Group(List.of(reference), null)), false);
  }

  /** Null if a use does not reference the object, or the references do not fall into traversals. */
  static @Nullable TraversalGroups of(Reuse reuse, Place subject) {
    int start = Integer.MAX_VALUE;
    for (Effect<Use> use : Iterables.concat(List.of(reuse.first()), reuse.later())) {
      List<Place> own = References.leadingTo(use);
      own.removeIf(reference -> !References.areAlike(reference, subject));
      if (own.isEmpty() && reuse.later().contains(use)) {
        return null;
      }
      for (Place reference : own) {
        start =
            Math.min(
                start, (use.site().is(Tree.Kind.DO_WHILE_LOOP) ? use.site() : reference).start());
      }
    }
    List<Place> references = new ArrayList<>();
    boolean startsLate = false;
    for (Place reference : References.like(subject, reuse.body())) {
      if (reference.start() < start) {
        startsLate |= !isNeutral(reference) && Access.of(Call.on(reference)) != Access.HAS_NEXT;
      } else if (!isNeutral(reference)) {
        references.add(reference);
      }
    }
    List<Group> groups =
        group(references, reuse.all(), reuse.isRepetition() ? reuse.first() : null);
    return groups == null || groups.isEmpty()
        ? null
        : new TraversalGroups(groups, startsLate && SingleUse.of(subject) == SingleUse.CURSOR);
  }

  /** Whether a reference neither reads the object nor hands it on. */
  static boolean isNeutral(Place reference) {
    return reference.isOverwritten()
        || reference.user().is(Tree.Kind.TRY)
        || reference.user().isEqualityTest()
        || Role.CLOSE.matches(Call.on(reference));
  }

  /** Groups the references to an object; {@code repeated} is a search that is to start afresh. */
  static @Nullable List<Group> group(
      List<Place> references, List<Effect<Use>> uses, @Nullable Effect<Use> repeated) {
    List<Group> groups = new ArrayList<>();
    int from = 0;
    while (from < references.size()) {
      int last = from;
      Place whole = wholeTraversal(references.get(last), uses, repeated);
      while (whole == null && last + 1 < references.size()) {
        whole = wholeTraversal(references.get(++last), uses, repeated);
      }
      while (whole != null
          && last + 1 < references.size()
          && references.get(last + 1).isWithin(whole)) {
        last++;
      }
      List<Place> group = references.subList(from, last + 1);
      boolean inline = group.size() == 1 && group.get(0).equals(whole);
      Place statement =
          inline ? null : statementFor(group, whole, from == 0 ? null : references.get(from - 1));
      if (!inline && statement == null) {
        return null;
      }
      // A check that nothing is left asks about the iterator that it was written for.
      if (whole == null
          && group.stream().allMatch(each -> Access.HAS_NEXT.matches(Call.on(each)))) {
        return null;
      }
      groups.add(new Group(group, statement));
      from = last + 1;
    }
    return groups;
  }

  /** The loop or reference that ends a traversal; null if the reference leaves some elements. */
  private static @Nullable Place wholeTraversal(
      Place reference, List<Effect<Use>> uses, @Nullable Effect<Use> repeated) {
    if (SingleUse.of(reference) != SingleUse.CURSOR) {
      return reference;
    }
    Call call = Call.using(reference);
    boolean readsPart = Access.of(call) != null || Consumption.of(call) == Consumption.WRAPS_PART;
    for (Effect<Use> use : uses) {
      Call test = IteratorLoop.testOf(use.site());
      if (call == null || call.tree() != (test == null ? use.site().tree() : test.tree())) {
        continue;
      }
      boolean leavesForGood =
          use.kind() == Use.SEARCHES
              && test != null
              && JumpTargets.earlyExits(use.site()).stream()
                  .allMatch(exit -> exit.is(Tree.Kind.RETURN));
      if (use.kind() == Use.DRAINS
          || use.kind() == Use.DISCARDS
          || use.equals(repeated)
          || leavesForGood) {
        return test == null ? reference : use.site();
      }
      readsPart = true;
    }
    return readsPart ? null : reference;
  }

  /**
   * The statement ahead of which a traversal takes its iterator, if no other traversal is in the
   * way.
   */
  private static @Nullable Place statementFor(
      List<Place> group, @Nullable Place whole, @Nullable Place previous) {
    Place start = whole != null && group.get(0).isWithin(whole) ? whole : group.get(0);
    Place statement = Scopes.statementAheadOf(start, group);
    if (whole == null) {
      // Steps in a loop that is not their own go on from each other.
      while (statement != null) {
        Place loop = statement.enclosingLoopOrLambda();
        if (loop == null || (previous != null && previous.isWithin(loop))) {
          break;
        }
        statement = Scopes.statementAheadOf(loop, group);
      }
    } else if (statement != null) {
      Place loop = whole.enclosingLoopOrLambda();
      if (loop != null && !statement.up().isWithin(loop)) {
        return null;
      }
    }
    return statement == null || (previous != null && previous.isWithin(statement))
        ? null
        : statement;
  }

  List<Place> references() {
    return list.stream().flatMap(group -> group.references().stream()).toList();
  }

  /** Gives a traversal the fresh iterator or stream that an expression makes. */
  static void restart(Group group, String fresh, boolean mayAssign, FixBuilder fix) {
    Place first = group.references().get(0);
    VarSymbol variable = first.variable();
    Place statement = group.statement();
    if (statement == null) {
      replaceReference(first, fresh, fix);
    } else if (mayAssign && variable != null && Scopes.canAssign(variable, statement)) {
      fix.insertBefore(statement, variable.name + " = " + fresh + ";");
    } else {
      String name = fix.freshName(variable == null ? "iterator" : variable.name + "Again");
      Type type = variable == null ? first.type() : variable.type;
      fix.insertBefore(statement, fix.type(type) + " " + name + " = " + fresh + ";");
      group.references().forEach(reference -> fix.replace(reference, name));
    }
  }

  /** A method reference would evaluate the fresh stream just once, so it becomes a lambda. */
  static void replaceReference(Place reference, String fresh, FixBuilder fix) {
    if (reference.user().isMethodReference()
        && SingleUse.of(reference) == SingleUse.STREAM
        && Role.GET_ITERATOR.matches(Call.on(reference))) {
      fix.replace(reference.user(), "() -> " + fresh + ".iterator()");
    } else {
      fix.replace(reference, fresh);
    }
  }
}
