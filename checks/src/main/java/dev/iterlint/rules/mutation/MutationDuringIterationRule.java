package dev.iterlint.rules.mutation;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.fix.Fix;
import dev.iterlint.model.Change;
import dev.iterlint.rules.mutation.fix.ConflictFixes;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceIndex;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A collection changes structurally, and a traversal of it then takes another step. */
public final class MutationDuringIterationRule extends Rule {
  public static final String SUMMARY = "A collection is changed while it is being traversed";
  private static final ImmutableSet<String> OPENERS =
      ImmutableSet.of("iterator", "listIterator", "descendingIterator", "subList");

  public MutationDuringIterationRule() {
    super("MutationDuringIteration", SUMMARY);
  }

  @Override
  public List<TreePath> candidates(SourceUnit unit) {
    SourceIndex index = unit.index();
    List<TreePath> candidates = index.ofKind(Tree.Kind.ENHANCED_FOR_LOOP);
    SourceIndex.merge(candidates, index.callsNamed(OPENERS));
    SourceIndex.merge(candidates, index.callsWithFunctions());
    return candidates;
  }

  @Override
  public void inspect(TreePath candidate, Consumer<Finding> findings) {

    Conflict conflict = conflictAt(candidate);
    if (conflict == null) {
      return;
    }
    List<Fix> fixes = ConflictFixes.of(conflict);
    findings.accept(
        Finding.at(conflict.first().site(), ConflictMessages.of(conflict, fixes.isEmpty()))
            .relatedTo(conflict.source(), "the traversal starts here")
            .withFixes(fixes));
  }

  private static @Nullable Conflict conflictAt(TreePath candidate) {
    SourceUnit unit = SourceUnit.of(candidate);
    Call call = Call.at(candidate);
    if (call != null && Change.of(call) == Change.COMPUTES) {
      TreePath function = Iterables.getLast(call.arguments(), candidate);
      return isSuspect(call.receiver(), function.getLeaf(), unit)
          ? BodyConflictFinder.inComputation(call)
          : null;
    }
    if (call != null && OPENERS.contains(call.name())) {
      VarSymbol cursor = Variables.writtenBy(TreePaths.parent(candidate).getLeaf());
      return cursor != null
              && !Variables.isField(cursor)
              && Suspects.of(unit).mayChangeUnder(cursor, call)
          ? CursorConflictFinder.of(call)
          : null;
    }
    Traversal traversal = Traversal.at(candidate);
    return traversal != null && isSuspect(traversal.source(), traversal.body().getLeaf(), unit)
        ? BodyConflictFinder.of(traversal)
        : null;
  }

  private static boolean isSuspect(@Nullable TreePath collection, Tree code, SourceUnit unit) {
    return collection != null
        && !(getType(collection.getLeaf()) instanceof Type.ArrayType)
        && Suspects.of(unit).mayChange(collection, code);
  }
}
