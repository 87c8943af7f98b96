package dev.iterlint.flow;

import com.google.common.collect.Lists;
import com.google.errorprone.util.Reachability;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.iterlint.model.Access;
import dev.iterlint.model.Naming;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A test whose answer is settled at some place, by an enclosing branch or loop or by an earlier
 * exit. Negations, {@code &&} and {@code ||} are taken apart. What it reads may have changed since.
 */
public record Guard(Place test, boolean answer) {
  /** The guards of a place, innermost first, up to the enclosing method. */
  public static List<Guard> at(Place place) {
    return between(place, place.unit().root());
  }

  /** The guards of a place that lie inside {@code boundary}. */
  public static List<Guard> between(Place place, Place boundary) {
    List<Guard> guards = new ArrayList<>();
    for (Place child = place;
        !child.equals(boundary) && child.up() != null && !child.isClass();
        child = child.up()) {
      addFromParent(child, guards);
    }
    return guards;
  }

  /** A condition that holds. */
  public static Guard holding(Place test) {
    return new Guard(test.bare(), true);
  }

  /** The test as a call, also if its answer was kept in a local first. */
  public @Nullable Call call() {
    return Call.at(test.definition());
  }

  /** The comparison that holds between the operands: {@code >=} for a failed {@code <}. */
  public Tree.Kind comparison() {
    return answer ? test.kind() : Comparisons.negated(test.kind());
  }

  /** The two things that this guard shows to be equal, by {@code ==} or by a call; else none. */
  public List<Place> equalSides() {
    if (comparison() == Tree.Kind.EQUAL_TO) {
      return List.of(test.left(), test.right());
    }
    Call call = Call.at(test);
    return answer && Naming.EQUALITY.matches(call) ? call.operands() : List.of();
  }

  /** Whether the guard has a quality, or each side of an {@code ||} in it has. */
  public boolean alwaysShows(Predicate<Guard> quality) {
    if (test.kind() != (answer ? Tree.Kind.CONDITIONAL_OR : Tree.Kind.CONDITIONAL_AND)) {
      return quality.test(this);
    }
    return Stream.of(test.left(), test.right())
        .allMatch(
            side -> {
              List<Guard> parts = new ArrayList<>();
              add(side, answer, parts);
              return parts.stream().anyMatch(part -> part.alwaysShows(quality));
            });
  }

  /** Whether the guard shows that an iterator or enumeration has another element. */
  public boolean showsMoreIn(Predicate<Place> iterator) {
    Place asked = answer ? Access.HAS_NEXT.receiverAt(test) : null;
    return asked != null && iterator.test(asked);
  }

  /** The statement that makes the test, if it is a loop. */
  public @Nullable Place loop() {
    Place statement = test.statement();
    return statement != null && statement.isLoop() ? statement : null;
  }

  private static void addFromParent(Place child, List<Guard> guards) {
    Place parent = child.up();
    Tree tree = child.tree();
    if (parent.tree() instanceof IfTree branch && tree != branch.getCondition()) {
      add(parent.child(branch.getCondition()), tree == branch.getThenStatement(), guards);
    } else if (parent.tree() instanceof ConditionalExpressionTree choice
        && tree != choice.getCondition()) {
      add(parent.child(choice.getCondition()), tree == choice.getTrueExpression(), guards);
    } else if (parent.is(Tree.Kind.CONDITIONAL_AND, Tree.Kind.CONDITIONAL_OR)
        && child.equals(parent.right())) {
      add(parent.left(), parent.is(Tree.Kind.CONDITIONAL_AND), guards);
    } else if (Place.loopBodyOf(parent.tree()) == tree && !parent.is(Tree.Kind.DO_WHILE_LOOP)) {
      Lists.reverse(parent.loopTests()).forEach(test -> add(test, true, guards));
    } else if (parent.tree() instanceof BlockTree block) {
      addEarlyExits(parent, block.getStatements(), tree, guards);
    } else if (parent.tree() instanceof CaseTree arm && arm.getStatements() != null) {
      addEarlyExits(parent, arm.getStatements(), tree, guards);
    }
  }

  private static void addEarlyExits(
      Place block, List<? extends Tree> statements, Tree until, List<Guard> guards) {
    int position = guards.size();
    for (Tree statement : statements) {
      if (statement == until) {
        return;
      }
      if (statement instanceof IfTree branch) {
        boolean thenLeaves = !Reachability.canCompleteNormally(branch.getThenStatement());
        if (thenLeaves
            || (branch.getElseStatement() != null
                && !Reachability.canCompleteNormally(branch.getElseStatement()))) {
          add(
              block.child(branch).child(branch.getCondition()),
              !thenLeaves,
              guards.subList(position, position));
        }
      }
    }
  }

  private static void add(Place condition, boolean answer, List<Guard> guards) {
    Place test = condition.bare();
    Tree tree = test.tree();
    if (tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      add(test.child(((UnaryTree) tree).getExpression()), !answer, guards);
    } else if (tree.getKind() == (answer ? Tree.Kind.CONDITIONAL_AND : Tree.Kind.CONDITIONAL_OR)) {
      add(test.right(), answer, guards);
      add(test.left(), answer, guards);
    } else {
      guards.add(new Guard(test, answer));
    }
  }

  /** The expression that this guard shows to be null, if it is such a test. */
  public @Nullable Place nullOperand() {
    return comparison() == Tree.Kind.EQUAL_TO ? comparedWithNull(test) : null;
  }

  public @Nullable Place nonNullOperand() {
    return comparison() == Tree.Kind.NOT_EQUAL_TO ? comparedWithNull(test) : null;
  }

  /** For {@code x == null} and {@code null != x} alike, {@code x}. */
  public static @Nullable Place comparedWithNull(Place test) {
    return !test.isBinary()
        ? null
        : test.right().isNull()
            ? test.left().bare()
            : test.left().isNull() ? test.right().bare() : null;
  }
}
