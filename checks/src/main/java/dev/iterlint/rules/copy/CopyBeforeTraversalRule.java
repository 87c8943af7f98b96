package dev.iterlint.rules.copy;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static dev.iterlint.model.Supertypes.isA;

import com.google.common.collect.Iterables;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.util.TreePath;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.fix.Fix;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.View;
import dev.iterlint.rules.copy.fix.BackwardReadFix;
import dev.iterlint.rules.copy.fix.DirectReadFix;
import dev.iterlint.rules.copy.quiet.NeededSnapshot;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A collection or array is copied only to be traversed once. */
public final class CopyBeforeTraversalRule extends Rule {
  public static final String SUMMARY =
      "This copy is only traversed once, so its source can be traversed instead";

  public CopyBeforeTraversalRule() {
    super("CopyBeforeTraversal", SUMMARY);
  }

  @Override
  public List<TreePath> candidates(SourceUnit unit) {
    return Suspects.in(unit);
  }

  @Override
  public void inspect(TreePath candidate, Consumer<Finding> findings) {
    SourceUnit unit = SourceUnit.of(candidate);
    Copy copy = Copy.at(candidate);
    if (copy == null || copy.drainsIterator()) {
      return;
    }
    SingleTraversal reading = SingleTraversal.of(copy.temporary().use());
    if (reading == null
        || mayDropDuplicates(copy)
        || handsOutEntries(copy, reading)
        || !NeededSnapshot.isNeedless(copy, reading)) {
      return;
    }
    Optional<Fix> fix =
        copy.isReversed() ? BackwardReadFix.fix(copy, reading) : DirectReadFix.fix(copy, reading);
    if (fix.isPresent()) {
      String message =
          Finding.quote(copy.source())
              + (copy.isReversed() ? " is copied and reversed" : " is copied")
              + " only to be read once by "
              + reading.describe(unit)
              + "; nothing changes it meanwhile, so read it "
              + (copy.isReversed() ? "backwards" : "directly");
      findings.accept(
          Finding.at(copy.creation(), message)
              .relatedTo(reading.subject(), "the only use")
              .withFixes(List.of(fix.get())));
    }
  }

  /** Only a set or map that tells its keys apart by {@code equals} has no duplicates to lose. */
  private static boolean mayDropDuplicates(Copy copy) {
    if (!copy.copying().dropsDuplicates()) {
      return false;
    }
    return !isA(copy.source(), Classes.SET, Classes.MAP)
        || Iterables.any(
            Iterables.concat(List.of(copy.source()), Origins.of(copy.source()).sources()),
            origin -> hasOwnEquality(origin));
  }

  private static boolean hasOwnEquality(TreePath set) {

    Call made = Call.at(set);
    return isA(set, "java.util.IdentityHashMap")
        || (made != null
            && (made.name().startsWith("newIdentity")
                || Iterables.any(made.arguments(), each -> isA(each, "java.util.Comparator"))));
  }

  /** The entries of a map's copy write to the copy, and stay valid when the map changes. */
  private static boolean handsOutEntries(Copy copy, SingleTraversal reading) {
    if (!isA(copy.source(), Classes.MAP) || View.of(Call.at(reading.subject())) != View.ENTRIES) {
      return false;
    }
    return !(reading.path().getLeaf() instanceof EnhancedForLoopTree loop)
        || !copy.unit().variables().uses(getSymbol(loop.getVariable())).stream()
            .map(Call::on)
            .allMatch(
                call ->
                    call != null
                        && !call.isReference()
                        && Body.around(call.path()).equals(Body.around(reading.path()))
                        && Access.of(call) != null);
  }
}
