package dev.iterlint.traversal;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.syntax.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A for or while loop that counts an index up towards the size of a list or array.
 *
 * @param bound what the index is compared with
 * @param increments the places where the index goes up by one
 */
public record IndexLoop(
    Place path, VarSymbol index, Place source, Place bound, List<Place> increments) {
  public static @Nullable IndexLoop at(Place loop) {
    for (Place test : loop.loopTests()) {
      IndexLoop found =
          switch (test.kind()) {
            case LESS_THAN, LESS_THAN_EQUAL, NOT_EQUAL_TO ->
                counting(loop, test.left(), test.right());
            case GREATER_THAN, GREATER_THAN_EQUAL -> counting(loop, test.right(), test.left());
            default -> null;
          };
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable IndexLoop counting(Place loop, Place counter, Place bound) {
    VarSymbol index = counter.local();
    Place source = index == null ? null : measured(bound);
    if (index == null || source == null) {
      return null;
    }
    List<Place> increments = loop.find(path -> path.stepsBy(1) && index.equals(path.written()));
    return increments.isEmpty() ? null : new IndexLoop(loop, index, source, bound, increments);
  }

  /** For {@code list.size()}, less a constant or kept in a local, the list; likewise for arrays. */
  private static @Nullable Place measured(Place bound) {
    VarSymbol cached = bound.bare().local();
    Place size =
        requireNonNullElse(cached == null ? null : bound.unit().initializer(cached), bound).bare();
    boolean fallsShort = size.is(Tree.Kind.MINUS) && size.right().constant() != null;
    return SizeTest.measuredBy(fallsShort ? size.left().bare() : size);
  }

  public Place body() {
    return path.loopBody();
  }

  /** How far an expression such as {@code i + 1} is from the index; null if it is no such one. */
  public @Nullable Integer offsetOf(Place position) {
    Place sum = position.definition();
    if (index.equals(sum.variable())) {
      return 0;
    }
    return sum.is(Tree.Kind.PLUS, Tree.Kind.MINUS)
            && index.equals(sum.left().variable())
            && sum.right().constant() instanceof Integer distance
        ? Integer.valueOf(sum.is(Tree.Kind.PLUS) ? distance : -distance)
        : null;
  }

  /** The expressions in the body that read the source at the index. */
  public List<Place> elementReads() {
    AccessPath element = Identity.of(source).element(AccessPath.variable(index));
    return body()
        .find(
            each ->
                (each.isInvocation() || each.isArrayAccess()) && Identity.of(each).equals(element));
  }
}
