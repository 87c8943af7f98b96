package dev.iterlint.rules.mutation;

import com.google.common.collect.ImmutableSet;
import com.sun.source.tree.Tree;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.model.Change;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.fix.ConflictFixes;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceIndex;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A collection changes structurally, and a traversal of it then takes another step. */
public final class MutationDuringIterationRule extends Rule {
  public static final String SUMMARY = "A collection is changed while it is being traversed";

  private static final ImmutableSet<String> OPENERS =
      View.TABLE.names(Set.of(View.CURSOR, View.SUB_LIST));

  public MutationDuringIterationRule() {
    super("MutationDuringIteration", SUMMARY);
  }

  @Override
  public List<Place> candidates(SourceUnit unit) {
    SourceIndex index = unit.index();
    List<Place> candidates = index.ofKind(Tree.Kind.ENHANCED_FOR_LOOP);
    SourceIndex.merge(candidates, index.callsNamed(OPENERS));
    SourceIndex.merge(candidates, index.callsWithFunctions());
    return candidates;
  }

  @Override
  public void inspect(Place candidate, Consumer<Finding> findings) {
    Conflict conflict = conflictAt(candidate);
    if (conflict != null) {

      findings.accept(
          Finding.at(conflict.first().site(), message(conflict))
              .relatedTo(conflict.source(), "the traversal starts here")
              .withFixesOrAdvice(ConflictFixes.of(conflict), ConflictFixes.advice(conflict)));
    }
  }

  private static @Nullable Conflict conflictAt(Place candidate) {
    Call call = Call.at(candidate);
    if (call != null && Change.of(call) == Change.COMPUTES) {
      return BodyConflictFinder.inComputation(call);
    }
    if (call != null && View.of(call) != null && OPENERS.contains(call.name())) {
      return CursorConflictFinder.of(call);
    }
    Traversal traversal = Traversal.at(candidate);
    return traversal == null ? null : BodyConflictFinder.of(traversal);
  }

  private static String message(Conflict conflict) {
    String meanwhile =
        switch (conflict.kind()) {
          case LOOP -> "the loop on line %2$s iterates over it; the next step can throw %3$s";
          case CALLBACK -> "%1$s on line %2$s iterates over it, which can throw %3$s";
          case ITERATOR ->
              "the iterator '%1$s' taken on line %2$s is in use; its next step can throw %3$s";
          case SUB_LIST ->
              "the sublist '%1$s' taken on line %2$s is in use; its next use can throw %3$s";
          case COMPUTATION ->
              "%1$s on line %2$s computes a value for it, which can throw or corrupt the map";
        };
    Call opening = Call.at(conflict.opening());
    Object reader =
        conflict.cursor() != null || opening == null ? conflict.cursor() : opening.describe();
    boolean reorders = conflict.first().kind() == Change.ACCESSES;
    return "%s is %s by %s while %s"
        .formatted(
            View.underlying(conflict.source()).quote(),
            reorders ? "access-ordered, and is reordered" : "changed",
            conflict.first().call().describe(),
            meanwhile.formatted(
                reader, conflict.opening().line(), "ConcurrentModificationException"));
  }
}
