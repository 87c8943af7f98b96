package dev.iterlint.rules.deref.boxed;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Callbacks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which ints are the codes of characters, as {@code chars()} and {@code codePoints()} give them.
 */
public final class CharacterCodes {

  private static final int CASE_DISTANCE = 'a' - 'A';

  private CharacterCodes() {}

  /** Whether an operand of a call is a character's code. */
  public static boolean isCode(Call call, Operand operand) {
    if (!TypeFit.of(call.unit()).primitive(operand.type()).hasTag(TypeTag.INT)) {
      return false;
    }
    return operand.path() == null
        ? isGivenCodes(Callbacks.traversing(call.path()))
        : operand.constant() == null && characters(operand.path()) == 1;
  }

  /** Whether a stage's elements come from a text, and are still characters. */
  private static boolean isGivenCodes(@Nullable Call stage) {
    Place upstream = stage == null ? null : stage.receiver();
    return upstream != null && holdsCodes(upstream);
  }

  private static boolean holdsCodes(Place stream) {
    Call call = Call.at(stream.definition());
    if (call == null || Role.CHARS.matches(call)) {
      return call != null;
    }
    StreamOperation operation = StreamOperation.of(call);
    Place function = call.argument(0);
    if (operation == StreamOperation.MAPS && function != null) {
      return givesCodes(function.bare(), call);
    }
    return operation != null && !Role.COUNT.matches(call) && isGivenCodes(call);
  }

  private static boolean givesCodes(Place function, Call stage) {
    Call reference = Call.at(function);
    if (reference != null) {
      return Role.CHARS.matches(reference)
          || (Role.CHANGE_CASE.matches(reference) && isGivenCodes(stage));
    }
    List<Place> results = Body.resultsOf(function);
    return !results.isEmpty()
        && results.stream().allMatch(result -> characters(result) == 1 || holdsCodes(result));
  }

  /**
   * Counts characters like a unit of measure: 1 for a character, even a shifted one, and 0 for a
   * plain number or the distance between two characters.
   */
  static int characters(Place expression) {
    Place value = expression.definition();
    if (expression.type().hasTag(TypeTag.CHAR)) {
      return 1;
    }
    if (value.is(
        Tree.Kind.PLUS, Tree.Kind.MINUS)) { // In c - 48, the constant is the character '0'.
      boolean isCode = value.right().constant() instanceof Integer number && number > CASE_DISTANCE;
      int right = isCode ? 1 : characters(value.right());
      return characters(value.left()) + (value.is(Tree.Kind.PLUS) ? right : -right);
    }
    Call call = Call.at(value);
    if (call != null) {
      return Role.CHANGE_CASE.matches(call) ? characters(call.arguments().get(0)) : 0;
    }
    if (value.is(Tree.Kind.CONDITIONAL_EXPRESSION)) {
      List<Place> branches = ValueSteps.from(value, Via.BRANCH);
      return Math.min(characters(branches.get(0)), characters(branches.get(1)));
    }
    boolean isCode =
        ValueSteps.from(value, Via.ELEMENT).stream().anyMatch(CharacterCodes::holdsCodes)
            || ValueSteps.from(value, Via.CALLBACK).stream()
                .anyMatch(function -> isGivenCodes(Callbacks.traversing(function)));
    return isCode ? 1 : 0;
  }

  /** A cast to char would cut a code point short; the repairs for code points suit chars too. */
  public static boolean mayBeCodePoints(Place place) {
    return Call.allIn(place.outermostMember()).stream().anyMatch(Role.CODE_POINTS::matches);
  }
}
