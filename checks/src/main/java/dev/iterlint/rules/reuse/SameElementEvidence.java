package dev.iterlint.rules.reuse;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static com.google.errorprone.util.ASTHelpers.getType;
import static dev.iterlint.model.Supertypes.isA;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.flow.Equality;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Classes;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The evidence that two steps of an iterator were meant to give one element, rather than a pair.
 */
public final class SameElementEvidence {
  private static final Pattern LOGGING =
      Pattern.compile("print(ln|f)?|log|trace|debug|info|warn(ing)?|error|fine(r|st)?");

  /** Members that give the whole value in another form, as the fields of a record are read. */
  private static final Pattern CONVERSION =
      Pattern.compile(
          "(as|to|getAs)[A-Z].*|(int|long|double|float|boolean|char|byte|short)Value|trim|strip.*|split|replace.*|substring|charAt|intern");

  private static final Pattern SKIPPING = Pattern.compile("(?i)skip|ignor|discard|header");

  private SameElementEvidence() {}

  public static boolean isMeant(Call first, Call second) {
    if (isDropped(first) || isDropped(second)) {
      return false;
    }
    VarSymbol holder = holder(first);
    List<TreePath> readings =
        holder == null ? List.of(first.path()) : first.unit().variables().uses(holder);
    List<Guard> tests = new ArrayList<>(Guard.at(second.path()));
    tests.removeIf(
        guard -> readings.stream().noneMatch(reading -> TreePaths.isWithin(reading, guard.test())));
    if (tests.stream().anyMatch(test -> announcesNext(test, readings, second))
        || selectsArm(readings, second)) {
      return false;
    }
    boolean onlyTested =
        !tests.isEmpty()
            && readings.stream()
                .allMatch(
                    reading ->
                        isLogged(reading)
                            || tests.stream()
                                .anyMatch(test -> TreePaths.isWithin(reading, test.test())));
    if (onlyTested || looksUpKey(first, second)) {
      return true;
    }
    if ((holder != null && holder(second) != null) || isSkippedAloud(first) || isParsed(second)) {
      return false;
    }
    if (!readings.isEmpty()
        && readings.stream().allMatch(SameElementEvidence::isLogged) != isLogged(second.path())
        && (holder == null || readings.stream().allMatch(SameElementEvidence::isLogged))
        && !isLoggedLater(second)) {
      return true;
    }
    return holder(second) == null
        && !readings.isEmpty()
        && readsOtherParts(readings, second, holder != null);
  }

  /** The local that keeps the very element of a step. */
  public static @Nullable VarSymbol holder(Call step) {
    return Variables.writtenBy(uncast(step.path()).getParentPath().getLeaf());
  }

  private static TreePath uncast(TreePath value) {
    TreePath outer = TreePaths.withParentheses(value);
    return outer.getParentPath().getLeaf() instanceof TypeCastTree
        ? uncast(outer.getParentPath())
        : outer;
  }

  private static boolean isDropped(Call step) {
    return step.path().getParentPath().getLeaf() instanceof ExpressionStatementTree;
  }

  /** Whether the test recognises the element as a marker, whose value or partner comes next. */
  private static boolean announcesNext(Guard guard, List<TreePath> readings, Call second) {
    TreePath test = guard.test();
    TreePath statement = TreePaths.statement(test);
    if (statement != null
        && !TreePaths.isWithin(second.path(), statement)
        && (JumpTargets.leaving(statement).isEmpty()
            || TreePaths.enclosingLoopOrLambda(statement) == null)) {
      return true; // A header was validated.
    }
    Type element = requireNonNull(getType(second.tree()));
    if (element.tsym.name.toString().matches(".*(Token|Lexeme|Event|Instruction|Boolean)")) {
      return true;
    }
    return recognisesMarker(guard, readings);
  }

  private static boolean recognisesMarker(Guard guard, List<TreePath> readings) {
    TreePath test = guard.test();
    if (test.getLeaf() instanceof BinaryTree either
        && (either.getKind() == Tree.Kind.CONDITIONAL_OR
            || either.getKind() == Tree.Kind.CONDITIONAL_AND)) {
      return TreePaths.children(test, List.of(either.getLeftOperand(), either.getRightOperand()))
          .stream()
          .allMatch(
              part -> recognisesMarker(new Guard(TreePaths.bare(part), guard.answer()), readings));
    }
    if (test.getLeaf() instanceof UnaryTree not) {
      return recognisesMarker(
          new Guard(TreePaths.bare(new TreePath(test, not.getExpression())), !guard.answer()),
          readings);
    }
    for (TreePath reading : readings) {
      Call call = Call.on(uncast(reading));
      boolean converts =
          call != null && CONVERSION.matcher(call.name()).matches() && !call.isNamed("charAt");
      Tree whole = call != null && converts ? call.tree() : uncast(reading).getLeaf();
      boolean isCompared = Equality.sides(test).stream().anyMatch(side -> side.getLeaf() == whole);
      if (isCompared && Equality.holds(guard)) {
        return true;
      }
    }
    Call call = Call.at(test);
    if (call == null || !guard.answer()) {
      return false;
    }
    // Whoever kept a word in a variable, and looks it up or matches it, is parsing.
    Tree kept = readings.get(0).getLeaf();
    if (kept instanceof IdentifierTree
        && requireNonNull(getType(kept)).tsym.getQualifiedName().contentEquals(Classes.STRING)
        && (call.isNamed("matches")
            || readings.stream().anyMatch(reading -> call.indexOf(reading) >= 0))) {
      return true;
    }
    TreePath prefix =
        call.isNamed("startsWith") || call.isNamed("endsWith") ? call.argument(0) : null;
    return call.isNamed("isEmpty")
        || call.isNamed("isBlank")
        || call.name().matches("is(Option|Flag|Key|Marker|Header|Escape|Operator).*")
        || (prefix != null
            && constValue(prefix.getLeaf()) instanceof String text
            && text.matches("--?.*|[>\\\\]|.*[:=]"));
  }

  private static boolean selectsArm(List<TreePath> readings, Call second) {
    for (Tree outer : second.path()) {
      Tree selector =
          outer instanceof SwitchTree choice
              ? choice.getExpression()
              : outer instanceof SwitchExpressionTree choice ? choice.getExpression() : null;
      if (readings.stream().anyMatch(reading -> TreePaths.isWithin(reading, selector))) {
        return true;
      }
    }
    return false;
  }

  /** Whether one step gives a key of a map, and the other is used to look up its value there. */
  private static boolean looksUpKey(Call first, Call second) {
    Call lookup = Call.taking(uncast(second.path()));
    TreePath cursor = second.receiver();
    Call keys = cursor == null ? null : Call.at(Variables.definition(cursor));
    if (lookup == null
        || keys == null
        || !lookup.name().startsWith("get")
        || lookup.receiver() == null
        || keys.receiver() == null) {
      return false;
    }
    Call other = Call.taking(uncast(first.path()));
    return (other == null || !other.method().equals(lookup.method()))
        && !isA(requireNonNull(lookup.receiver()), Classes.LIST)
        && Identity.of(requireNonNull(keys.receiver())).backing().equals(Identity.receiver(lookup));
  }

  private static boolean isLogged(TreePath value) {
    TreePath statement = TreePaths.statement(value);
    Call logging =
        statement != null && statement.getLeaf() instanceof ExpressionStatementTree call
            ? Call.at(new TreePath(statement, call.getExpression()))
            : null;
    return logging != null && LOGGING.matcher(logging.name()).matches();
  }

  private static boolean isSkippedAloud(Call step) {
    TreePath statement = TreePaths.statement(step.path());
    return statement != null
        && isLogged(step.path())
        && SKIPPING.matcher(step.unit().source(statement)).find();
  }

  /** A text that is parsed is the value behind a label. */
  private static boolean isParsed(Call step) {
    Call parser = Call.taking(step.path());
    return parser != null && parser.name().startsWith("parse");
  }

  private static boolean isLoggedLater(Call step) {
    VarSymbol holder = holder(step);
    return holder != null
        && step.unit().variables().uses(holder).stream().allMatch(SameElementEvidence::isLogged);
  }

  /**
   * Whether the two are asked for different properties, or one for a property and the other for
   * itself.
   */
  private static boolean readsOtherParts(List<TreePath> readings, Call second, boolean isKept) {
    String other = property(second.path());
    for (TreePath reading : readings) {
      String one = property(reading);
      boolean isWhole = one == null || other == null;
      if (Objects.equals(one, other)
          || isComparedWith(reading, second.path())
          || isComparedWith(second.path(), reading)
          || (isWhole && (isKept || !sharesStatement(reading, second)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean sharesStatement(TreePath reading, Call second) {
    TreePath statement = TreePaths.statement(reading);
    return statement != null && TreePaths.isWithin(second.path(), statement);
  }

  /** Whether one element is given to a method of the other, as in {@code a.distanceTo(b)}. */
  private static boolean isComparedWith(TreePath receiver, TreePath argument) {
    Call call = Call.on(uncast(receiver));
    return call != null && TreePaths.isWithin(argument, call.tree());
  }

  /** The field or accessor that is read from a value; null if it is used as a whole. */
  private static @Nullable String property(TreePath value) {
    if (!(uncast(value).getParentPath().getLeaf() instanceof MemberSelectTree select)) {
      return null;
    }
    String name = select.getIdentifier().toString();
    return CONVERSION.matcher(name).matches() ? null : name;
  }
}
