package dev.iterlint.flow;

import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.YieldTree;
import dev.iterlint.syntax.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which statement a {@code break}, {@code continue}, {@code yield} or {@code return} is about. */
public final class JumpTargets {
  private JumpTargets() {}

  /** The statement, switch expression or body that a jump leaves, or the loop that it continues. */
  public static @Nullable Tree of(Place jump) {
    Tree tree = jump.tree();
    if (tree instanceof ReturnTree) {
      return jump.body().tree();
    }
    CharSequence label =
        tree instanceof BreakTree exit
            ? exit.getLabel()
            : tree instanceof ContinueTree skip ? skip.getLabel() : null;
    for (Tree outer : jump) {
      if (label != null) {
        if (outer instanceof LabeledStatementTree labelled
            && labelled.getLabel().contentEquals(label)) {
          return tree instanceof ContinueTree ? unlabelled(labelled) : labelled;
        }
      } else if (tree instanceof YieldTree
          ? outer instanceof SwitchExpressionTree
          : (Place.loopBodyOf(outer) != null)
              || (tree instanceof BreakTree && outer instanceof SwitchTree)) {
        return outer;
      }
    }
    return null;
  }

  /** The jumps inside {@code code} that lead out of it. */
  public static List<Place> leaving(Place code) {
    return code.find(
        path -> {
          Tree tree = path.tree();
          boolean jumps =
              tree instanceof BreakTree
                  || tree instanceof ContinueTree
                  || tree instanceof YieldTree
                  || tree instanceof ReturnTree;
          return jumps && code.up().isWithin(of(path));
        });
  }

  /** The jumps that end a loop before its elements run out. */
  public static List<Place> earlyExits(Place loop) {
    List<Place> exits = leaving(loop.loopBody());
    exits.removeIf(jump -> jump.tree() instanceof ContinueTree && of(jump) == loop.tree());
    return exits;
  }

  private static Tree unlabelled(Tree statement) {
    return statement instanceof LabeledStatementTree labelled
        ? unlabelled(labelled.getStatement())
        : statement;
  }
}
