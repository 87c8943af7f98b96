package dev.iterlint.rules.reuse.quiet;

import com.google.common.collect.Iterables;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Trait;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A test recognises the first element as an option, header or token that announces the second.
 *
 * <pre>{@code
 * if (args.next().equals("--out")) {
 *   files.add(args.next());
 * }
 * }</pre>
 */
public final class MarkerThenValue {
  /** Text that starts with a sign, ends like a label, or is written in capitals. */
  private static final Pattern MARKER_AFFIX =
      Pattern.compile("\\p{Punct}(?<![./_]).*|.*[:=]\\s*|\\W*\\p{Lu}{3,}[\\p{Lu}\\W_]*");

  private MarkerThenValue() {}

  /**
   * Whether the second step takes what the first element announced.
   *
   * @param readings the expressions for the first element
   * @param tests the guards of the second step that look at the first element
   */
  public static boolean applies(List<Place> readings, List<Guard> tests, Call second) {
    return selectsArm(readings, second)
        || tests.stream()
            .anyMatch(
                test ->
                    validatesHeader(test, second)
                        || asksTokenForKind(test, second)
                        || test.alwaysShows(part -> recognisesMarker(part, readings)));
  }

  private static boolean selectsArm(List<Place> readings, Call second) {
    for (Place outer = second.path(); outer != null; outer = outer.up()) {
      if (outer.is(Tree.Kind.SWITCH, Tree.Kind.SWITCH_EXPRESSION)
          && outer.children().get(0).contains(readings::contains)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the test is a check that throws, or that ends the method outside any loop. */
  private static boolean validatesHeader(Guard guard, Call second) {
    Place statement = guard.test().statement();
    if (statement != null && statement.is(Tree.Kind.IF) && second.path().isWithin(statement)) {
      return statement.children().stream()
          .skip(1)
          .anyMatch(
              branch ->
                  !second.path().isWithin(branch)
                      && Iterables.getLast(branch.statements(), branch).is(Tree.Kind.THROW));
    }
    return statement != null
        && !second.path().isWithin(statement)
        && (JumpTargets.leaving(statement).isEmpty() || statement.enclosingLoopOrLambda() == null);
  }

  /** The class name alone is not enough: an {@code AccessToken} is no piece of syntax. */
  private static boolean asksTokenForKind(Guard guard, Call second) {
    return Trait.TOKEN.isShownBy(second.path())
        || (Naming.TOKEN.matches(second.path().type().tsym.name)
            && guard.alwaysShows(MarkerThenValue::showsKind));
  }

  private static boolean showsKind(Guard guard) {
    Call call = Call.at(guard.test());
    List<Place> compared = call != null && guard.answer() ? call.operands() : guard.equalSides();
    return (guard.answer()
            && (guard.test().is(Tree.Kind.INSTANCE_OF) || Naming.TOKEN_KIND_TEST.matches(call)))
        || compared.stream().anyMatch(MarkerThenValue::isConstant);
  }

  private static boolean isConstant(Place value) {
    VarSymbol variable = value.variable();
    return value.constant() != null || (variable != null && variable.isStatic());
  }

  private static boolean recognisesMarker(Guard guard, List<Place> readings) {
    for (Place reading : readings) {
      Place element = reading.withCasts();
      Call conversion = Call.on(element);
      Place whole = Naming.CONVERSION.matches(conversion) ? conversion.path() : element;
      if (guard.equalSides().contains(whole)) {
        return true;
      }
    }
    Call call = Call.at(guard.test());
    if (call == null || !guard.answer()) {
      return false;
    }
    // Code that keeps a word in a variable, and looks it up or searches it, is a parser.
    boolean isKeptWord =
        readings.get(0).tree() instanceof IdentifierTree && readings.get(0).isA(Classes.STRING);
    return (isKeptWord
            && (Naming.PATTERN_TEST.matches(call)
                || call.arguments().stream().anyMatch(MarkerThenValue::isConstant)
                || readings.stream().anyMatch(reading -> call.indexOf(reading) >= 0)))
        || Naming.MARKER_TEST.matches(call)
        || (Naming.AFFIX_TEST.matches(call)
            && Iterables.getFirst(call.arguments(), call.path()).constant() instanceof String affix
            && MARKER_AFFIX.matcher(affix).matches());
  }
}
