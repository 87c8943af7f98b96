package dev.iterlint.syntax;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Compares expressions by how they are written, whatever their layout and parentheses. */
public final class Spelling {
  private Spelling() {}

  public static boolean areAlike(Place one, Place other) {
    Tree first = one.bare().tree();
    Tree second = other.bare().tree();
    return Objects.equals(getSymbol(first), getSymbol(second))
        && of(one.bare()).equals(of(other.bare()));
  }

  /** The symbols, literals and operators of an expression, as a key. */
  public static List<Object> of(Place expression) {
    List<Object> words = new ArrayList<>();
    // Two copies of a lambda declare different symbols, so those go by their names.
    Set<Symbol> declared = new HashSet<>();
    expression.visitAll(
        path -> {
          Tree tree = path.tree();
          Symbol symbol = getSymbol(tree);
          if (tree instanceof VariableTree) {
            declared.add(symbol);
          }
          if (tree instanceof LiteralTree literal) {
            words.add(List.of(tree.getKind(), String.valueOf(literal.getValue())));
          } else if (tree instanceof MemberReferenceTree reference) {
            words.add(List.of(tree.getKind(), reference.getName()));
          } else if (!(tree instanceof IdentifierTree || tree instanceof MemberSelectTree)) {
            words.add(tree instanceof ParenthesizedTree ? null : tree.getKind());
          } else if (symbol != null && !isQualifier(path, symbol)) {
            words.add(declared.contains(symbol) ? symbol.name : symbol.baseSymbol());
          }
        });
    words.removeIf(Objects::isNull);
    return words;
  }

  /** The {@code this} of {@code this.size} and the class of {@code Mode.FAST} add nothing. */
  private static boolean isQualifier(Place path, Symbol symbol) {
    return path.up().isMemberSelect() && (symbol instanceof TypeSymbol || path.isThis());
  }
}
