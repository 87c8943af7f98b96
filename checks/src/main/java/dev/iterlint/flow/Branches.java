package dev.iterlint.flow;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;

/** Whether code is sure to run, judged by the syntax around it. */
public final class Branches {
  private Branches() {}

  /** Whether a tree runs whenever its parent does, with no handler for its exceptions there. */
  public static boolean alwaysRuns(Place child) {
    Place parent = child.up();
    return switch (parent.kind()) {
      case IF, CONDITIONAL_EXPRESSION, CONDITIONAL_AND, CONDITIONAL_OR ->
          parent.children().indexOf(child) == 0;
      case ENHANCED_FOR_LOOP -> parent.iterated().equals(child);
      case FOR_LOOP -> ((ForLoopTree) parent.tree()).getInitializer().contains(child.tree());
      case WHILE_LOOP, DO_WHILE_LOOP, CASE, TRY, ASSERT, LAMBDA_EXPRESSION, METHOD -> false;
      default -> true;
    };
  }

  /** Whether a place is reached each time that the code around it starts. */
  public static boolean alwaysReaches(Place code, Place place) {
    return alwaysReaches(code, place, code.start());
  }

  /**
   * Whether a place in or behind a statement, and in its parent, is reached each time that starts.
   */
  public static boolean alwaysFollows(Place statement, Place place) {
    return alwaysReaches(
        place.isWithin(statement) ? statement : statement.up(), place, statement.start());
  }

  private static boolean alwaysReaches(Place code, Place place, int from) {
    for (Place each = place; !each.equals(code); each = each.up()) {
      if (!alwaysRuns(each)) {
        return false;
      }
      List<Place> block = each.up().isBlock() ? each.up().statements() : List.of(each);
      for (Place earlier : block.subList(0, block.indexOf(each))) {
        if (earlier.start() >= from && !JumpTargets.leaving(earlier).isEmpty()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a try statement has a handler for some unchecked exception. */
  public static boolean catchesUnchecked(Place attempt) {
    SourceUnit unit = attempt.unit();
    Type unchecked = unit.state().getSymtab().runtimeExceptionType;
    return ((TryTree) attempt.tree())
        .getCatches().stream()
            .map(handler -> getType(handler.getParameter()))
            .anyMatch(
                caught ->
                    unit.isErasedSubtype(caught, unchecked)
                        || unit.isErasedSubtype(unchecked, caught));
  }

  /** Whether a try statement of the method can see what a failure at this place leaves behind. */
  public static boolean isInTry(Place place) {
    for (Tree tree : place) {
      if (tree instanceof TryTree attempt
          && (!attempt.getCatches().isEmpty() || attempt.getFinallyBlock() != null)) {
        return true;
      }
    }
    return false;
  }
}
