package dev.iterlint.rules.copy.quiet;

import com.google.common.collect.Iterables;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.rules.copy.Copy;
import dev.iterlint.rules.copy.SingleTraversal;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.IteratorLoop;

/**
 * The list drains the iterator, and other code could tell if the traversal left some of it unread.
 *
 * <pre>{@code
 * for (String name : all) {
 *   if (name.isEmpty()) break;
 * }
 * }</pre>
 */
public final class ObservedIterator {
  private ObservedIterator() {}

  public static boolean applies(Copy copy, SingleTraversal traversal) {
    Place source = copy.source();
    if (IteratorLoop.collectionOf(source) == null
        && (traversal.stopsEarly() || !copy.temporary().isCertain())) {
      return true;
    }
    VarSymbol variable = source.variable();
    if (variable == null) {
      return false;
    }

    Place draining = Iterables.getLast(copy.temporary().statements(), source);
    Place loop = traversal.path().enclosingLoopOrLambda();
    return Variables.isField(variable)
        || (loop != null && !Variables.isDeclaredIn(variable, loop))
        || Variables.named(copy.source().unit().initializer(variable)) != null
        || !copy.source().unit().uses(variable).stream().allMatch(use -> use.isWithin(draining));
  }
}
