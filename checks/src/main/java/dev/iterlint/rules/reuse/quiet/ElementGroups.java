package dev.iterlint.rules.reuse.quiet;

import com.sun.source.tree.Tree;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.View;
import dev.iterlint.rules.reuse.NextCalls;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Place;

/**
 * Code that takes the size of the collection modulo some number, or asks for two elements, knows
 * that its elements come in groups.
 *
 * <pre>{@code
 * if (pairs.size() % 2 != 0) {
 *   throw new IllegalArgumentException();
 * }
 * }</pre>
 */
public final class ElementGroups {
  private ElementGroups() {}

  public static boolean applies(NextCalls steps) {
    // One branch reads the second element, and the other skips it.
    if (steps.calls().stream()
        .skip(1)
        .anyMatch(
            step ->
                step.path().isStatement()
                    && steps.following(steps.calls().get(0)).contains(step))) {
      return true;
    }
    if (SizeTest.at(steps.calls().get(0).path()).stream()
            .anyMatch(
                test ->
                    test.showsSeveral()
                        && Identity.of(test.subject()).backing().equals(steps.cursor().backing()))
        && steps.calls().get(0).path().enclosingLoopOrLambda() == null) {
      return true;
    }
    boolean isSourceKnown = steps.cursor().hasView(View.CURSOR);
    Body body = steps.calls().get(0).path().body();
    for (Place remainder :
        body.find(
            each ->
                each.is(Tree.Kind.REMAINDER)
                    || (each.is(Tree.Kind.AND) && Place.isConstant(each.right(), 1)))) {
      Place measured = SizeTest.measuredBy(remainder.left().definition());
      if (measured != null
          && (!isSourceKnown || Identity.of(measured).backing().equals(steps.cursor().backing()))) {
        return true;
      }
    }
    return false;
  }
}
