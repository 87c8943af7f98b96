package dev.iterlint.rules.mutation;

import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.model.Change;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The changes that break one traversal.
 *
 * @param opening the loop, or the call that starts the traversal
 * @param source what is traversed, as the user wrote it
 * @param traversal the loop or callback, if the traversal has one
 * @param cursor the variable that holds the iterator or sublist
 * @param changes at least one, in source order
 */
public record Conflict(
    Kind kind,
    TreePath opening,
    TreePath source,
    @Nullable Traversal traversal,
    @Nullable VarSymbol cursor,
    List<Effect<Change>> changes) {
  public enum Kind {
    LOOP,
    CALLBACK,
    ITERATOR,
    SUB_LIST,
    /** The function of {@code computeIfAbsent} or its kin. */
    COMPUTATION
  }

  public Effect<Change> first() {
    return changes.get(0);
  }

  public SourceUnit unit() {
    return SourceUnit.of(opening);
  }
}
