package dev.iterlint.rules.reuse.fix;

import static dev.iterlint.syntax.TreePaths.typeOf;

import com.google.common.collect.Iterables;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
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
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The references of an object from its first traversal on, grouped into those that must go on
 * sharing one iterator: a loop's test and steps, say.
 *
 * @param startsLate whether some elements were read ahead of the first pass
 */
record TraversalGroups(List<Group> list, boolean startsLate) {
  /**
   * One traversal.
   *
   * @param statement where it needs a variable of its own; null if it is one reference that reads
   *     all
   */
  record Group(List<TreePath> references, @Nullable TreePath statement) {
    TreePath start() {
      return statement == null ? references.get(0) : statement;
    }
  }

  static TraversalGroups single(TreePath reference) {
    return new TraversalGroups(List.of(new Group(List.of(reference), null)), false);
  }

  /** Null if a use does not reference the object, or the references do not fall into traversals. */
  static @Nullable TraversalGroups of(Reuse reuse, TreePath subject) {
    SourceUnit unit = SourceUnit.of(subject);
    for (Effect<Use> use : reuse.later()) {
      if (References.leadingTo(use).stream()
          .noneMatch(reference -> References.areAlike(reference, subject))) {
        return null;
      }
    }
    int start = Integer.MAX_VALUE;
    for (Effect<Use> use : Iterables.concat(List.of(reuse.first()), reuse.later())) {
      for (TreePath reference : References.leadingTo(use)) {
        if (References.areAlike(reference, subject)) {
          boolean testsLast = use.site().getLeaf() instanceof DoWhileLoopTree;
          start = Math.min(start, unit.start((testsLast ? use.site() : reference).getLeaf()));
        }
      }
    }
    List<TreePath> references = new ArrayList<>();
    boolean startsLate = false;
    for (TreePath reference : References.like(subject, reuse.body())) {
      if (unit.start(reference) < start) {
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
  static boolean isNeutral(TreePath reference) {
    Tree parent = TreePaths.parent(reference).getLeaf();
    return Variables.isOverwritten(reference)
        || parent instanceof TryTree
        || Role.CLOSE.matches(Call.on(reference))
        || parent.getKind() == Tree.Kind.EQUAL_TO
        || parent.getKind() == Tree.Kind.NOT_EQUAL_TO;
  }

  /** Groups the references to an object; {@code repeated} is a search that is to start afresh. */
  static @Nullable List<Group> group(
      List<TreePath> references, List<Effect<Use>> uses, @Nullable Effect<Use> repeated) {
    List<Group> groups = new ArrayList<>();
    int from = 0;
    while (from < references.size()) {
      int last = from;
      TreePath whole = wholeTraversal(references.get(last), uses, repeated);
      while (whole == null && last + 1 < references.size()) {
        whole = wholeTraversal(references.get(++last), uses, repeated);
      }
      while (whole != null
          && last + 1 < references.size()
          && TreePaths.isWithin(references.get(last + 1), whole)) {
        last++;
      }
      List<TreePath> group = references.subList(from, last + 1);
      boolean inline = group.size() == 1 && whole == group.get(0);
      TreePath statement =
          inline ? null : statementFor(group, whole, from == 0 ? null : references.get(from - 1));
      if (!inline && statement == null) {
        return null;
      }
      // A check that nothing is left asks about the iterator that it was written for.
      if (whole != null
          || !group.stream().allMatch(reference -> Access.HAS_NEXT.matches(Call.on(reference)))) {
        groups.add(new Group(group, statement));
      } else {
        return null;
      }
      from = last + 1;
    }
    return groups;
  }

  /** The loop or reference that ends a traversal; null if the reference leaves some elements. */
  private static @Nullable TreePath wholeTraversal(
      TreePath reference, List<Effect<Use>> uses, @Nullable Effect<Use> repeated) {
    if (SingleUse.of(reference) != SingleUse.CURSOR) {
      return reference;
    }
    Call call = Call.using(reference);
    boolean readsPart = Access.of(call) != null || Consumption.of(call) == Consumption.WRAPS_PART;
    for (Effect<Use> use : uses) {
      Call test = UseAnalysis.loopTest(use.site());
      if (call == null || call.tree() != (test == null ? use.site().getLeaf() : test.tree())) {
        continue;
      }
      boolean leavesForGood =
          use.kind() == Use.SEARCHES
              && test != null
              && JumpTargets.earlyExits(use.site()).stream()
                  .allMatch(exit -> exit.getLeaf() instanceof ReturnTree);
      if (use.kind() == Use.DRAINS
          || use.kind() == Use.DISCARDS
          || use == repeated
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
  private static @Nullable TreePath statementFor(
      List<TreePath> group, @Nullable TreePath whole, @Nullable TreePath previous) {
    TreePath start =
        whole != null && TreePaths.isWithin(group.get(0), whole) ? whole : group.get(0);
    TreePath statement = Scopes.statementAheadOf(start, group);
    if (whole == null) {
      // Steps in a loop that is not their own go on from each other.
      while (statement != null) {
        TreePath loop = TreePaths.enclosingLoopOrLambda(statement);
        if (loop == null || (previous != null && TreePaths.isWithin(previous, loop))) {
          break;
        }
        statement = Scopes.statementAheadOf(loop, group);
      }
    } else if (statement != null) {
      TreePath loop = TreePaths.enclosingLoopOrLambda(whole);
      if (loop != null && !TreePaths.isWithin(statement.getParentPath(), loop)) {
        return null;
      }
    }
    return statement == null || (previous != null && TreePaths.isWithin(previous, statement))
        ? null
        : statement;
  }

  List<TreePath> references() {
    return list.stream().flatMap(group -> group.references().stream()).toList();
  }

  /** Gives a traversal the fresh iterator or stream that an expression makes. */
  static void restart(Group group, String fresh, boolean mayAssign, FixBuilder fix) {
    TreePath first = group.references().get(0);
    VarSymbol variable = Variables.named(first);
    TreePath statement = group.statement();
    if (statement == null) {
      Tree parent = TreePaths.parent(first).getLeaf();
      if (parent instanceof MemberReferenceTree
          && SingleUse.of(first) == SingleUse.STREAM
          && Role.GET_ITERATOR.matches(Call.on(first))) {
        fix.replace(parent, "() -> " + fresh + ".iterator()");
      } else {
        fix.replace(first, fresh);
      }
    } else if (mayAssign && variable != null && Scopes.canAssign(variable, statement)) {
      fix.insertBefore(statement, variable.name + " = " + fresh + ";");
    } else {
      String name = fix.freshName(variable == null ? "cursor" : variable.name + "Again");
      Type type = variable == null ? typeOf(first) : variable.type;
      fix.insertBefore(statement, fix.type(type) + " " + name + " = " + fresh + ";");
      group.references().forEach(reference -> fix.replace(reference, name));
    }
  }
}
