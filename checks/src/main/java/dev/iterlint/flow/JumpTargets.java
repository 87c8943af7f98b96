package dev.iterlint.flow;

import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.Tree;
import dev.iterlint.syntax.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which statement a {@code break}, {@code continue}, {@code yield} or {@code return} is about. */
public final class JumpTargets {
  private JumpTargets() {}

  /** The statement, switch expression or body that a jump leaves, or the loop that it continues. */
  public static @Nullable Tree of(Place jump) {
    if (jump.is(Tree.Kind.RETURN)) {
      return jump.body().tree();
    }
    CharSequence label =
        jump.tree() instanceof BreakTree exit
            ? exit.getLabel()
            : jump.tree() instanceof ContinueTree skip ? skip.getLabel() : null;
    for (Place outer = jump; outer != null; outer = outer.up()) {
      if (label != null
          && outer.tree() instanceof LabeledStatementTree labelled
          && labelled.getLabel().contentEquals(label)) {
        return jump.is(Tree.Kind.CONTINUE) ? unlabelled(labelled) : labelled;
      }
      boolean isNearest =
          jump.is(Tree.Kind.YIELD)
              ? outer.is(Tree.Kind.SWITCH_EXPRESSION)
              : outer.isLoop() || (jump.is(Tree.Kind.BREAK) && outer.is(Tree.Kind.SWITCH));
      if (label == null && isNearest) {
        return outer.tree();
      }
    }
    return null;
  }

  /** The jumps inside {@code code} that lead out of it. */
  public static List<Place> leaving(Place code) {
    return code.find(
        jump ->
            jump.is(Tree.Kind.BREAK, Tree.Kind.CONTINUE, Tree.Kind.YIELD, Tree.Kind.RETURN)
                && code.up().isWithin(of(jump)));
  }

  /** The jumps that end a loop before its elements run out. */
  public static List<Place> earlyExits(Place loop) {
    List<Place> exits = leaving(loop.loopBody());
    exits.removeIf(jump -> jump.is(Tree.Kind.CONTINUE) && of(jump) == loop.tree());
    return exits;
  }

  private static Tree unlabelled(Tree statement) {
    return statement instanceof LabeledStatementTree labelled
        ? unlabelled(labelled.getStatement())
        : statement;
  }
}
