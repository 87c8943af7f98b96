package dev.iterlint.flow;

import com.sun.source.tree.Tree;

/** The algebra of {@code ==}, {@code <} and their kin. */
public final class Comparisons {
  private Comparisons() {}

  public static boolean isComparison(Tree.Kind kind) {
    return negated(kind) != kind;
  }

  public static boolean holds(Tree.Kind comparison, int left, int right) {
    return switch (comparison) {
      case EQUAL_TO -> left == right;
      case LESS_THAN -> left < right;
      case GREATER_THAN -> left > right;
      default -> !holds(negated(comparison), left, right);
    };
  }

  /** The comparison that holds exactly when this one does not. */
  public static Tree.Kind negated(Tree.Kind kind) {
    return switch (kind) {
      case EQUAL_TO -> Tree.Kind.NOT_EQUAL_TO;
      case NOT_EQUAL_TO -> Tree.Kind.EQUAL_TO;
      case LESS_THAN -> Tree.Kind.GREATER_THAN_EQUAL;
      case GREATER_THAN_EQUAL -> Tree.Kind.LESS_THAN;
      case GREATER_THAN -> Tree.Kind.LESS_THAN_EQUAL;
      case LESS_THAN_EQUAL -> Tree.Kind.GREATER_THAN;
      default -> kind;
    };
  }

  /** The same comparison with its operands swapped. */
  public static Tree.Kind mirrored(Tree.Kind kind) {
    return switch (kind) {
      case LESS_THAN -> Tree.Kind.GREATER_THAN;
      case GREATER_THAN -> Tree.Kind.LESS_THAN;
      case LESS_THAN_EQUAL -> Tree.Kind.GREATER_THAN_EQUAL;
      case GREATER_THAN_EQUAL -> Tree.Kind.LESS_THAN_EQUAL;
      default -> kind;
    };
  }
}
