package dev.iterlint.rules.mutation;

import static java.util.Objects.requireNonNull;

import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.engine.Finding;
import dev.iterlint.model.Change;
import dev.iterlint.rules.mutation.fix.WorklistFix;
import dev.iterlint.rules.mutation.quiet.TolerantCollection;
import dev.iterlint.syntax.Call;

/** The wording of {@link MutationDuringIterationRule}. */
final class ConflictMessages {
  private static final String THROWS = "ConcurrentModificationException";

  private ConflictMessages() {}

  static String of(Conflict conflict, boolean withAdvice) {
    Effect<Change> change = conflict.first();
    String what =
        Finding.quote(TolerantCollection.viewed(conflict.source()))
            + (change.kind() == Change.ACCESSES
                ? " is access-ordered, and is reordered by "
                : " is changed by ")
            + nameOf(change.site());
    String line = " on line " + conflict.unit().line(conflict.opening());
    String harm =
        switch (conflict.kind()) {
          case LOOP ->
              " while the loop" + line + " iterates over it; the next step can throw " + THROWS;
          case CALLBACK ->
              " while "
                  + nameOf(conflict.opening())
                  + line
                  + " iterates over it, which can throw "
                  + THROWS;
          case ITERATOR ->
              " while the iterator '"
                  + conflict.cursor()
                  + "' taken"
                  + line
                  + " is in use; its next step can throw "
                  + THROWS;
          case SUB_LIST ->
              " while the sublist '"
                  + conflict.cursor()
                  + "' taken"
                  + line
                  + " is in use; its next use can throw "
                  + THROWS;
          case COMPUTATION ->
              " while "
                  + nameOf(conflict.opening())
                  + line
                  + " computes a value for it, which can throw or corrupt the map";
        };
    return what + harm + (withAdvice ? "; " + advice(conflict) : "");
  }

  private static String advice(Conflict conflict) {
    if (conflict.kind() == Conflict.Kind.COMPUTATION) {
      return "compute the value first, and store it afterwards";
    }
    if (conflict.kind() == Conflict.Kind.SUB_LIST) {
      return "take the sublist after the change";
    }
    return WorklistFix.isPossible(conflict)
        ? "poll a queue if the added elements are to be visited, or else iterate over a copy"
        : "collect the changes, and make them afterwards";
  }

  private static String nameOf(TreePath site) {
    MethodSymbol method = requireNonNull(Call.at(site)).method();
    return (method.isConstructor() ? "new " + method.owner.getSimpleName() : method.name) + "()";
  }
}
