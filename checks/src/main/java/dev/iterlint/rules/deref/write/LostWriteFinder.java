package dev.iterlint.rules.deref.write;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.iterlint.flow.Flow;
import dev.iterlint.rules.deref.write.quiet.AssignedForAnotherEnd;
import dev.iterlint.rules.deref.write.quiet.WorkingVariable;
import dev.iterlint.syntax.Place;
import java.util.List;

/** The assignments to an element's variable whose value is the last it has, and is never read. */
public final class LostWriteFinder {
  private final ElementVariable variable;
  private final List<Place> writes;

  private LostWriteFinder(ElementVariable variable) {
    this.variable = variable;

    this.writes =
        variable.declaration().unit().writes(variable.symbol()).stream()
            .filter(write -> write.tree() != variable.start() && followsStart(write))
            .toList();
  }

  static List<Place> of(ElementVariable variable) {
    LostWriteFinder finder = new LostWriteFinder(variable);
    List<Place> lost = finder.writes.stream().filter(finder::isLost).toList();
    return lost.isEmpty() || WorkingVariable.applies(variable, finder.writes) ? List.of() : lost;
  }

  /** The writes whose value the variable can still have when its element is left behind. */
  public static List<Place> lastOfIteration(ElementVariable variable) {
    LostWriteFinder analysis = new LostWriteFinder(variable);
    return analysis.writes.stream().filter(analysis::outlivesIteration).toList();
  }

  /** A variable that is declared ahead of its loop may have other uses outside it. */
  private boolean followsStart(Place write) {
    Place iteration =
        variable.start() instanceof VariableTree ? null : variable.origin().enclosingLoopOrLambda();
    return iteration == null || write.isWithin(iteration);
  }

  private boolean isLost(Place write) {
    return (write.isDiscarded() || returnsOldValue(write))
        && !AssignedForAnotherEnd.applies(write, variable)
        && !variable.isReadAfter(write, read -> true)
        && outlivesIteration(write);
  }

  /** A value that is always overwritten is an ordinary dead store, and no attempt at an update. */
  private boolean outlivesIteration(Place write) {
    Flow flow = Flow.around(variable.declaration());
    return variable.keeping(write).reaches(flow.exit())
        || variable.keeping(write).reaches(flow.nodes(variable.start()));
  }

  /** As in {@code map(n -> n++)}. */
  public static boolean returnsOldValue(Place write) {
    return write.is(Tree.Kind.POSTFIX_INCREMENT, Tree.Kind.POSTFIX_DECREMENT)
        && (write.user().isLambda()
            || (write.user().is(Tree.Kind.RETURN) && write.body().isLambda()));
  }
}
