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
import dev.iterlint.model.Access;
import dev.iterlint.model.Consumption;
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
 * The mentions of an object from its first traversal on, grouped into those that must go on sharing
 * one iterator: a loop's test and steps, say.
 *
 * @param startsLate whether some elements were read ahead of the first pass
 */
record TraversalGroups(List<Pass> list, boolean startsLate) {
  /**
   * One traversal.
   *
   * @param statement where it needs a variable of its own; null if it is one mention that reads all
   */
  record Pass(List<TreePath> mentions, @Nullable TreePath statement) {
    TreePath start() {
      return statement == null ? mentions.get(0) : statement;
    }
  }

  static TraversalGroups single(TreePath mention) {
    return new TraversalGroups(List.of(new Pass(List.of(mention), null)), false);
  }

  /** Null if a use does not mention the object, or the mentions do not fall into passes. */
  static @Nullable TraversalGroups of(Reuse reuse, TreePath subject) {
    SourceUnit unit = SourceUnit.of(subject);
    for (Effect<Use> use : reuse.later()) {
      if (References.leadingTo(use).stream()
          .noneMatch(mention -> References.areAlike(mention, subject))) {
        return null;
      }
    }
    int start = Integer.MAX_VALUE;
    for (Effect<Use> use : Iterables.concat(List.of(reuse.first()), reuse.later())) {
      for (TreePath mention : References.leadingTo(use)) {
        if (References.areAlike(mention, subject)) {
          boolean testsLast = use.site().getLeaf() instanceof DoWhileLoopTree;
          start = Math.min(start, unit.start((testsLast ? use.site() : mention).getLeaf()));
        }
      }
    }
    List<TreePath> mentions = new ArrayList<>();
    boolean startsLate = false;
    for (TreePath mention : References.like(subject, reuse.body())) {
      if (unit.start(mention) < start) {
        startsLate |= !isNeutral(mention) && Access.of(Call.on(mention)) != Access.HAS_NEXT;
      } else if (!isNeutral(mention)) {
        mentions.add(mention);
      }
    }
    List<Pass> passes = group(mentions, reuse.all(), reuse.isRepetition() ? reuse.first() : null);
    return passes == null || passes.isEmpty()
        ? null
        : new TraversalGroups(passes, startsLate && SingleUse.of(subject) == SingleUse.CURSOR);
  }

  /** Whether a mention neither reads the object nor hands it on. */
  static boolean isNeutral(TreePath mention) {
    Call call = Call.on(mention);
    Tree parent = TreePaths.parent(mention).getLeaf();
    return Variables.isOverwritten(mention)
        || parent instanceof TryTree
        || (call != null && call.isNamed("close"))
        || parent.getKind() == Tree.Kind.EQUAL_TO
        || parent.getKind() == Tree.Kind.NOT_EQUAL_TO;
  }

  /**
   * Groups mentions, given the uses of their object and the search, if any, that is to start
   * afresh.
   */
  static @Nullable List<Pass> group(
      List<TreePath> mentions, List<Effect<Use>> uses, @Nullable Effect<Use> repeated) {
    List<Pass> passes = new ArrayList<>();
    int from = 0;
    while (from < mentions.size()) {
      int last = from;
      TreePath whole = wholePass(mentions.get(last), uses, repeated);
      while (whole == null && last + 1 < mentions.size()) {
        whole = wholePass(mentions.get(++last), uses, repeated);
      }
      while (whole != null
          && last + 1 < mentions.size()
          && TreePaths.isWithin(mentions.get(last + 1), whole)) {
        last++;
      }
      List<TreePath> group = mentions.subList(from, last + 1);
      boolean inline = group.size() == 1 && whole == group.get(0);
      TreePath statement =
          inline ? null : statementFor(group, whole, from == 0 ? null : mentions.get(from - 1));
      if (!inline && statement == null) {
        return null;
      }
      // A check that nothing is left asks about the iterator that it was written for.
      if (whole != null
          || !group.stream().allMatch(mention -> Access.HAS_NEXT.describes(Call.on(mention)))) {
        passes.add(new Pass(group, statement));
      } else {
        return null;
      }
      from = last + 1;
    }
    return passes;
  }

  /**
   * The loop, or the mention itself, with which a pass ends; null if the mention leaves some
   * elements.
   */
  private static @Nullable TreePath wholePass(
      TreePath mention, List<Effect<Use>> uses, @Nullable Effect<Use> repeated) {
    if (SingleUse.of(mention) != SingleUse.CURSOR) {
      return mention;
    }
    Call call = Call.on(mention) != null ? Call.on(mention) : Call.taking(mention);
    boolean readsPart = Access.of(call) != null || Consumption.of(call) == Consumption.WRAPS_PART;
    for (Effect<Use> use : uses) {
      Call test = UseAnalysis.loopTest(use.site());
      if (call == null || call.tree() != (test == null ? use.site().getLeaf() : test.tree())) {
        continue;
      }
      boolean leavesForGood =
          use.kind() == Use.SEARCHES
              && test != null
              && UseAnalysis.earlyExits(use.site()).stream()
                  .allMatch(exit -> exit.getLeaf() instanceof ReturnTree);
      if (use.kind() == Use.DRAINS
          || use.kind() == Use.DISCARDS
          || use == repeated
          || leavesForGood) {
        return test == null ? mention : use.site();
      }
      readsPart = true;
    }
    return readsPart ? null : mention;
  }

  /** The statement ahead of which a pass takes its iterator, if no other pass is in the way. */
  private static @Nullable TreePath statementFor(
      List<TreePath> group, @Nullable TreePath whole, @Nullable TreePath previous) {
    TreePath start =
        whole != null && TreePaths.isWithin(group.get(0), whole) ? whole : group.get(0);
    TreePath statement = Scopes.statementAheadOf(start, group);
    if (whole == null) {
      // Steps in a loop that is not their own go on from each other.
      while (statement != null) {
        TreePath repeater = TreePaths.enclosingLoopOrLambda(statement);
        if (repeater == null || (previous != null && TreePaths.isWithin(previous, repeater))) {
          break;
        }
        statement = Scopes.statementAheadOf(repeater, group);
      }
    } else if (statement != null) {
      TreePath repeater = TreePaths.enclosingLoopOrLambda(whole);
      if (repeater != null && !TreePaths.isWithin(statement.getParentPath(), repeater)) {
        return null;
      }
    }
    return statement == null || (previous != null && TreePaths.isWithin(previous, statement))
        ? null
        : statement;
  }

  List<TreePath> mentions() {
    return list.stream().flatMap(pass -> pass.mentions().stream()).toList();
  }

  /** Gives a pass the fresh iterator or stream that an expression makes. */
  static void restart(Pass pass, String fresh, boolean mayAssign, FixBuilder fix) {
    TreePath first = pass.mentions().get(0);
    VarSymbol variable = Variables.named(first);
    TreePath statement = pass.statement();
    if (statement == null) {
      Tree parent = TreePaths.parent(first).getLeaf();
      if (parent instanceof MemberReferenceTree reference
          && SingleUse.of(first) == SingleUse.STREAM
          && reference.getName().contentEquals("iterator")) {
        fix.replace(reference, "() -> " + fresh + ".iterator()");
      } else {
        fix.replace(first, fresh);
      }
    } else if (mayAssign && variable != null && Scopes.canAssign(variable, statement)) {
      fix.insertBefore(statement, variable.name + " = " + fresh + ";");
    } else {
      String name = fix.freshName(variable == null ? "cursor" : variable.name + "Again");
      Type type = variable == null ? typeOf(first) : variable.type;
      fix.insertBefore(statement, fix.type(type) + " " + name + " = " + fresh + ";");
      pass.mentions().forEach(mention -> fix.replace(mention, name));
    }
  }
}
