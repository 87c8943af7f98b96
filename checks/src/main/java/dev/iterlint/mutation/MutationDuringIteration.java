package dev.iterlint.mutation;

import com.google.auto.service.AutoService;
import com.google.errorprone.BugPattern;
import com.google.errorprone.bugpatterns.BugChecker;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.fix.Fix;
import dev.iterlint.model.Change;
import dev.iterlint.report.Finding;
import dev.iterlint.report.IterlintCheck;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceIndex;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Traversal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A collection changes structurally, and a traversal of it then takes another step. */
@AutoService(BugChecker.class)
@BugPattern(
    summary = "A collection is changed while it is being traversed",
    severity = BugPattern.SeverityLevel.WARNING,
    linkType = BugPattern.LinkType.CUSTOM,
    link = "docs/checks/MutationDuringIteration.md")
public final class MutationDuringIteration extends IterlintCheck {
  private static final long serialVersionUID = 1;

  @Override
  protected List<TreePath> candidates(SourceUnit unit) {
    SourceIndex index = unit.index();
    List<TreePath> candidates = index.ofKind(Tree.Kind.ENHANCED_FOR_LOOP);
    candidates.addAll(index.callsNamed(CursorConflicts.OPENERS));
    candidates.addAll(index.callsWithFunctions());
    candidates.sort(Comparator.comparingInt(path -> unit.start(path.getLeaf())));
    return candidates;
  }

  @Override
  protected void inspect(TreePath candidate, SourceUnit unit, Consumer<Finding> findings) {
    Conflict conflict = conflictAt(candidate, unit);
    if (conflict == null) {
      return;
    }
    List<Fix> fixes = Repairs.of(conflict, unit);
    findings.accept(
        Finding.at(conflict.first().site(), Messages.of(conflict, fixes.isEmpty(), unit))
            .relatedTo(conflict.source().getLeaf(), "the traversal starts here")
            .withFixes(fixes));
  }

  private static @Nullable Conflict conflictAt(TreePath candidate, SourceUnit unit) {
    Call call = Call.at(candidate);
    if (call != null && Change.TABLE.lookup(call, unit) == Change.COMPUTES) {
      return BodyConflicts.inComputation(call, unit);
    }
    if (call != null && CursorConflicts.OPENERS.contains(call.name())) {
      return CursorConflicts.of(call, unit);
    }
    Traversal traversal = Traversal.at(candidate, unit);
    return traversal == null ? null : BodyConflicts.of(traversal, unit);
  }
}
