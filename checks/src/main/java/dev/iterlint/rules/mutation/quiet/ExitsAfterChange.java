package dev.iterlint.rules.mutation.quiet;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.ContinueTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.flow.Node;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The code notes its change in something other than a plain flag, and leaves on seeing that.
 *
 * <pre>{@code
 * if (!removed.isEmpty()) {
 *   break;
 * }
 * }</pre>
 */
public final class ExitsAfterChange {
  private final Effect<Change> change;
  private final Set<VarSymbol> signals = new HashSet<>();

  private ExitsAfterChange(Effect<Change> change) {
    this.change = change;
    Place statement = change.site().statement();
    if (statement != null) {
      Place block = statement.up();
      boolean inBranch = block.isBlock() && !block.up().isLoop();
      (inBranch ? block : statement).statements().forEach(each -> signals.add(signalledBy(each)));
    }
    signals.removeIf(
        variable -> variable == null || change.unit().isA(variable.type, Classes.ITERATOR));
  }

  /** The branches at which a search for the traversal's next step gives up. */
  public static Predicate<Node> at(Effect<Change> change) {
    ExitsAfterChange exits = new ExitsAfterChange(change);
    return node ->
        (node.kind() == Node.Kind.WHEN_TRUE || node.kind() == Node.Kind.WHEN_FALSE)
            && (exits.findsSizeUnchanged(new Guard(node.path(), node.kind() == Node.Kind.WHEN_TRUE))
                || exits.exitsOnSignal(node.path()));
  }

  /** {@code if (items.size() != sizeBefore) break;} */
  private boolean findsSizeUnchanged(Guard guard) {
    return switch (guard.comparison()) {
      case EQUAL_TO, LESS_THAN_EQUAL, GREATER_THAN_EQUAL ->
          isSize(guard.test().left()) && isSize(guard.test().right());
      default -> false;
    };
  }

  private boolean isSize(Place operand) {
    Place measured = SizeTest.measuredBy(operand.definition());
    return measured != null && change.target().equals(Identity.of(measured));
  }

  /** Whether a test like {@code x[0]}, {@code x.isSet()} or {@code x == null} ends the loop. */
  private boolean exitsOnSignal(Place test) {
    Call call = Call.at(test);
    Place subject =
        call != null && call.arity() == 0
            ? call.receiver()
            : requireNonNullElse(Guard.comparedWithNull(test), test);
    Place statement = test.statement();
    return subject != null
        && signals.contains(variableOf(subject))
        && statement != null
        && (statement.isLoop()
            || JumpTargets.leaving(statement).stream()
                .anyMatch(
                    jump ->
                        !(jump.tree() instanceof ContinueTree skip && skip.getLabel() == null)));
  }

  /** The variable that a statement beside the change gives a value, or calls a method on. */
  private @Nullable VarSymbol signalledBy(Place statement) {
    Place action = requireNonNullElse(statement.onlyExpression(), statement);
    Place value = action.storedValue();
    // The flow graph follows constants in plain variables exactly.
    if (value != null && (value.constant() == null || action.written() == null)) {
      return action.isDeclaration() ? action.declared() : variableOf(action.target());
    }
    Place receiver = Call.receiverAt(action);
    return receiver != null && (!action.equals(change.site()) || change.kind() == Change.CLEARS)
        ? variableOf(receiver)
        : null;
  }

  private static @Nullable VarSymbol variableOf(Place signal) {
    return (signal.isArrayAccess() ? signal.qualifier() : signal).variable();
  }
}
