package dev.iterlint.traversal;

import static com.google.errorprone.util.ASTHelpers.constValue;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import java.util.List;
import java.util.Objects;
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
    Place condition = loop.loopCondition();
    for (Place test : condition == null ? List.<Place>of() : condition.conjuncts()) {
      if (test.tree() instanceof BinaryTree comparison) {
        IndexLoop found =
            switch (comparison.getKind()) {
              case LESS_THAN, LESS_THAN_EQUAL, NOT_EQUAL_TO ->
                  counting(loop, comparison.getLeftOperand(), test.right());
              case GREATER_THAN, GREATER_THAN_EQUAL ->
                  counting(loop, comparison.getRightOperand(), test.left());
              default -> null;
            };
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private static @Nullable IndexLoop counting(Place loop, Tree counter, Place bound) {
    VarSymbol index = Variables.named(counter);
    Place source = index == null || Variables.isField(index) ? null : measured(bound);
    if (index == null || source == null) {
      return null;
    }
    List<Place> increments =
        loop.find(
            path ->
                Objects.equals(Variables.stepOf(path.tree()), 1L) && index.equals(path.written()));
    return increments.isEmpty() ? null : new IndexLoop(loop, index, source, bound, increments);
  }

  /**
   * The list or array whose size a bound is, was when its variable was declared, or falls short of.
   */
  private static @Nullable Place measured(Place bound) {
    Place size = bound.bare();
    VarSymbol cached = size.tree() instanceof IdentifierTree ? size.variable() : null;
    Place initial =
        cached == null || Variables.isField(cached) ? null : bound.unit().initializer(cached);
    size = initial == null ? size : initial.bare();
    if (size.tree() instanceof BinaryTree difference
        && difference.getKind() == Tree.Kind.MINUS
        && constValue(difference.getRightOperand()) != null) {
      size = size.left().bare();
    }
    return SizeTest.measuredBy(size);
  }

  public Place body() {
    return path.loopBody();
  }

  /** The expressions in the body that read the source at the index. */
  public List<Place> elementReads() {
    AccessPath element = Identity.of(source).element(AccessPath.variable(index));
    return body()
        .find(
            each ->
                (each.tree() instanceof MethodInvocationTree
                        || each.tree() instanceof ArrayAccessTree)
                    && Identity.of(each).equals(element));
  }
}
