package dev.iterlint.rules.deref.write.quiet;

import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import dev.iterlint.rules.deref.write.ElementVariable;
import dev.iterlint.syntax.Place;
import java.util.List;

/**
 * A variable that is changed and then put to use is a scratch copy, whatever is left in it.
 *
 * <pre>{@code
 * name = name.trim();
 * out.add(name);
 * name = name.toUpperCase();
 * }</pre>
 */
public final class WorkingVariable {
  private WorkingVariable() {}

  public static boolean applies(ElementVariable variable, List<Place> writes) {
    return writes.stream()
        .anyMatch(
            write ->
                variable.isReadAfter(write, read -> !onlySteersWrites(read, variable, writes)));
  }

  /** Whether a read only computes a new value, or decides whether there is one. */
  private static boolean onlySteersWrites(
      Place read, ElementVariable variable, List<Place> writes) {
    Place statement = read.statement();
    return writes.stream().anyMatch(write -> read.isWithin(write))
        || (statement != null
            && statement.is(Tree.Kind.IF, Tree.Kind.WHILE_LOOP)
            && !statement.contains(each -> doesMore(each, variable)));
  }

  private static boolean doesMore(Place place, ElementVariable variable) {
    if (place.isStatement()) {
      return !variable.symbol().equals(place.written());
    }
    return place.tree() instanceof StatementTree
        && !place.is(
            Tree.Kind.IF, Tree.Kind.WHILE_LOOP, Tree.Kind.BLOCK, Tree.Kind.EXPRESSION_STATEMENT);
  }
}
