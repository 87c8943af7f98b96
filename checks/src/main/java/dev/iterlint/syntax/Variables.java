package dev.iterlint.syntax;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Where a unit names and assigns its variables. Each scope is scanned once, on first demand. */
public final class Variables {
  private final SourceUnit unit;
  private final Set<Tree> scanned = new HashSet<>();
  private final Map<Symbol, List<Place>> localUses = new HashMap<>();
  private final Map<Symbol, List<Place>> fieldUses = new HashMap<>();
  private @Nullable Map<Symbol, List<Place>> writes;

  Variables(SourceUnit unit) {
    this.unit = unit;
  }

  /** The variable that an identifier or field access names; {@code this} is none. */
  public static @Nullable VarSymbol named(@Nullable Tree tree) {
    Tree bare =
        tree instanceof ExpressionTree expression ? ASTHelpers.stripParentheses(expression) : tree;
    return (bare instanceof IdentifierTree || bare instanceof MemberSelectTree)
            && getSymbol(bare) instanceof VarSymbol variable
            && !Place.isThis(bare)
        ? (VarSymbol) variable.baseSymbol()
        : null;
  }

  public static @Nullable VarSymbol named(@Nullable Place place) {
    return place == null ? null : named(place.tree());
  }

  public static boolean isDeclaredIn(@Nullable VarSymbol variable, Place code) {
    Place declaration = code.unit().declaration(variable);
    return declaration != null && declaration.isWithin(code);
  }

  public static boolean isWrittenIn(VarSymbol variable, Place code) {
    return code.unit().writes(variable).stream().anyMatch(write -> write.isWithin(code));
  }

  /** Whether a variable can have another value in each run of a loop or lambda. */
  public static boolean variesIn(VarSymbol variable, Place code) {
    return isDeclaredIn(variable, code) || isWrittenIn(variable, code);
  }

  /** The variable that a declaration, assignment, increment or decrement gives a value. */
  public static @Nullable VarSymbol writtenBy(Tree tree) {
    return tree instanceof VariableTree declaration
        ? getSymbol(declaration)
        : named(targetOf(tree));
  }

  /** The left-hand side of an assignment, increment or decrement. */
  public static @Nullable ExpressionTree targetOf(Tree tree) {
    if (tree instanceof AssignmentTree assignment) {
      return assignment.getVariable();
    }
    if (tree instanceof CompoundAssignmentTree assignment) {
      return assignment.getVariable();
    }
    return switch (tree.getKind()) {
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
          ((UnaryTree) tree).getExpression();
      default -> null;
    };
  }

  /** The constant that an increment, decrement, {@code x += c} or {@code x = x - c} adds. */
  public static @Nullable Long stepOf(Tree write) {
    return switch (write.getKind()) {
      case PREFIX_INCREMENT, POSTFIX_INCREMENT -> Long.valueOf(1);
      case PREFIX_DECREMENT, POSTFIX_DECREMENT -> Long.valueOf(-1);
      case PLUS_ASSIGNMENT -> signed(((CompoundAssignmentTree) write).getExpression(), 1);
      case MINUS_ASSIGNMENT -> signed(((CompoundAssignmentTree) write).getExpression(), -1);
      case ASSIGNMENT ->
          ASTHelpers.stripParentheses(((AssignmentTree) write).getExpression())
                      instanceof BinaryTree sum
                  && (sum.getKind() == Tree.Kind.PLUS || sum.getKind() == Tree.Kind.MINUS)
                  && named(sum.getLeftOperand()) != null
                  && Objects.equals(named(sum.getLeftOperand()), writtenBy(write))
              ? signed(sum.getRightOperand(), sum.getKind() == Tree.Kind.PLUS ? 1 : -1)
              : null;
      default -> null;
    };
  }

  private static @Nullable Long signed(Tree amount, int sign) {
    return constValue(amount) instanceof Integer constant
        ? Long.valueOf((long) sign * constant)
        : null;
  }

  public static boolean isField(Symbol variable) {
    return variable.getKind().isField();
  }

  /** Whether the symbol is declared {@code final}. */
  public static boolean isFinal(Symbol symbol) {
    return symbol.getModifiers().contains(Modifier.FINAL);
  }

  /** Every use of the variable but its declaration, reads and writes alike, in source order. */
  public List<Place> uses(VarSymbol variable) {
    boolean field = isField(variable);
    Map<Symbol, List<Place>> uses = field ? fieldUses : localUses;
    Place declaration = unit.declaration(variable);
    Place scope = field || declaration == null ? unit.root() : declaration.outermostMember();
    if ((field || declaration != null) && scanned.add(scope.tree())) {
      scope.tree().accept(new UseCollector(uses, field), scope);
    }
    return uses.getOrDefault(variable, List.of());
  }

  /** The assignments, increments and decrements of the variable; its declaration is not one. */
  public List<Place> writes(VarSymbol variable) {
    if (writes == null) {
      writes = new HashMap<>();
      for (Place write : unit.index().writes()) {
        writes.computeIfAbsent(writtenBy(write.tree()), unused -> new ArrayList<>()).add(write);
      }
    }
    return writes.getOrDefault(variable, List.of());
  }

  /** The method that has the variable as a parameter. A lambda's parameter has a fake owner. */
  public @Nullable MethodSymbol declaringMethod(@Nullable VarSymbol variable) {
    Place declaration = unit.declaration(variable);
    return declaration != null && declaration.up().tree() instanceof MethodTree method
        ? getSymbol(method)
        : null;
  }

  public @Nullable Place initializer(VarSymbol variable) {
    Place declaration = unit.declaration(variable);
    return declaration == null ? null : declaration.storedValue();
  }

  /** For {@code list} in {@code value instanceof List<?> list}, the value. */
  public @Nullable Place testedBy(VarSymbol variable) {
    Place declaration = unit.declaration(variable);
    Place test = declaration == null ? null : declaration.up().up();
    return test != null
            && variable.getKind() == ElementKind.BINDING_VARIABLE
            && test.tree() instanceof InstanceOfTree match
        ? test.child(match.getExpression())
        : null;
  }

  /** The initializer of a local variable that is never assigned again. */
  public @Nullable Place onlyValue(@Nullable VarSymbol variable) {
    return variable != null && !isField(variable) && writes(variable).isEmpty()
        ? initializer(variable)
        : null;
  }

  /** Like {@link #onlyValue}, but also for a final field, or a value assigned later. */
  public @Nullable Place onlyAssigned(VarSymbol variable) {
    Place declaration = unit.declaration(variable);
    if (declaration == null || (isField(variable) && !isFinal(variable))) {
      return null;
    }
    List<Place> assignments = writes(variable);
    Tree scope = declaration.up().tree();
    if (declaration.storedValue() != null) {
      return assignments.isEmpty() ? declaration.storedValue() : null;
    }
    return assignments.size() == 1 && (scope instanceof BlockTree || scope instanceof ClassTree)
        ? assignments.get(0).storedValue()
        : null;
  }

  private static final class UseCollector extends TreeScanner<@Nullable Void, Place> {
    private final Map<Symbol, List<Place>> uses;
    private final boolean ofFields;

    UseCollector(Map<Symbol, List<Place>> uses, boolean ofFields) {
      this.uses = uses;
      this.ofFields = ofFields;
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, Place parent) {
      Tree.Kind kind = tree == null ? null : tree.getKind();
      if (tree == null || kind == Tree.Kind.MODIFIERS || kind == Tree.Kind.IMPORT) {
        return null;
      }
      Place path = parent.child(tree);
      if ((kind == Tree.Kind.IDENTIFIER || (ofFields && kind == Tree.Kind.MEMBER_SELECT))
          && getSymbol(tree) instanceof VarSymbol used
          && isField(used) == ofFields) {
        uses.computeIfAbsent(used.baseSymbol(), unused -> new ArrayList<>()).add(path);
      }
      return tree.accept(this, path);
    }
  }
}
