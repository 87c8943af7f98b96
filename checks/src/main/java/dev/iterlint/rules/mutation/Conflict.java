package dev.iterlint.rules.mutation;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.model.Change;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The changes that break one iteration.
 *
 * @param opening the loop, or the call that starts the iteration
 * @param cursor the variable that holds the iterator or sublist
 * @param changes at least one, in source order
 */
public record Conflict(
    Kind kind,
    Place opening,
    Iteration iteration,
    @Nullable VarSymbol cursor,
    List<Effect<Change>> changes) {
  /** What is under way when the change is made. */
  public enum Kind {
    LOOP,
    CALLBACK,
    ITERATOR,
    SUB_LIST,
    /** The function of {@code computeIfAbsent} or its kin. */
    COMPUTATION
  }

  public Place source() {
    return iteration.source();
  }

  public @Nullable Traversal traversal() {
    return iteration.traversal();
  }

  public Effect<Change> first() {
    return changes.get(0);
  }

  public List<Place> sites() {
    return changes.stream().map(Effect::site).toList();
  }

  public SourceUnit unit() {
    return opening.unit();
  }
}
