package dev.iterlint.rules.mutation;

import static com.google.errorprone.util.ASTHelpers.constValue;
import static dev.iterlint.model.Supertypes.isA;

import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import dev.iterlint.effects.CalleeConditions;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.engine.Finding;
import dev.iterlint.engine.Rule;
import dev.iterlint.fix.Fix;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Guard;
import dev.iterlint.flow.Node;
import dev.iterlint.flow.Search;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.rules.mutation.fix.StepBackFix;
import dev.iterlint.rules.mutation.quiet.UniqueMatch;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.Traversal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An ascending index loop removes at its index, and so steps over the element that moves up. */
public final class RemovalSkipsElementRule extends Rule {
  public static final String SUMMARY =
      "Removing at the index of an ascending loop skips the next element";

  public RemovalSkipsElementRule() {
    super("RemovalSkipsElement", SUMMARY);
  }

  @Override
  public List<TreePath> candidates(SourceUnit unit) {
    return unit.index().callsNamed(List.of("remove", "removeElement", "removeElementAt")).isEmpty()
        ? List.of()
        : unit.index().ofKind(Tree.Kind.FOR_LOOP, Tree.Kind.WHILE_LOOP, Tree.Kind.DO_WHILE_LOOP);
  }

  @Override
  public void inspect(TreePath candidate, Consumer<Finding> findings) {
    SourceUnit unit = SourceUnit.of(candidate);
    IndexLoop loop = IndexLoop.at(candidate);
    if (loop == null
        || !isA(loop.source(), Classes.LIST)
        || !Suspects.of(unit).mayChange(loop.source(), candidate.getLeaf())) {
      return;
    }
    AccessPath list = Identity.of(loop.source());
    List<Effect<Change>> changes = new ArrayList<>(ChangeAnalysis.ofRunning(loop.body()));
    changes.removeIf(change -> !change.target().equals(list));
    if (changes.isEmpty() || putsElementsBack(changes)) {
      return;
    }
    List<Effect<Change>> skipping =
        changes.stream()
            .filter(
                change ->
                    removesAtIndex(change, loop)
                        && !thinsOutOnPurpose(change, loop)
                        && !UniqueMatch.isAllThatLoopSeeks(change, loop)
                        && isFollowedByIncrement(change, loop))
            .toList();
    if (skipping.isEmpty()) {
      return;
    }
    Optional<Fix> fix = StepBackFix.of(loop, skipping, unit);
    String message =
        Finding.quote(loop.source())
            + " loses the element at '"
            + loop.index()
            + "', so the next one moves there and the loop on line "
            + unit.line(candidate)
            + " skips it"
            + (fix.isEmpty() ? "; loop backwards, or use removeIf" : "");
    findings.accept(
        Finding.at(skipping.get(0).site(), message)
            .relatedTo(loop.increments().get(0), "the index moves on here")
            .withFix(fix));
  }

  /** Replacing or moving an element: {@code remove(i)} with {@code add(i, x)}. */
  private static boolean putsElementsBack(List<Effect<Change>> changes) {
    return changes.stream().anyMatch(change -> change.kind().adds());
  }

  private static boolean removesAtIndex(Effect<Change> change, IndexLoop loop) {
    AccessPath index = AccessPath.variable(loop.index());
    AccessPath operand = change.operand(0);
    if (change.kind() == Change.REMOVES_AT) {
      return index.equals(operand);
    }
    Traversal traversal = Traversal.at(loop.path());
    return change.kind() == Change.REMOVES
        && (change.target().element(index).equals(operand)
            || (traversal != null && traversal.elements().contains(operand)));
  }

  /** Removing at 1, 2, 3 without a test is how every second element is dropped. */
  private static boolean thinsOutOnPurpose(Effect<Change> change, IndexLoop loop) {
    TreePath start = change.unit().variables().initializer(loop.index());
    return start != null
        && Objects.equals(constValue(start.getLeaf()), 1)
        && change.isDirect()
        && TreePaths.statements(loop.body()).size() == 1
        && Guard.between(change.site(), loop.body().getLeaf()).isEmpty();
  }

  /**
   * Whether the index goes up, and the loop round again, with nothing making up for the removal.
   */
  private static boolean isFollowedByIncrement(Effect<Change> change, IndexLoop loop) {
    Flow flow = Flow.around(loop.path());
    List<Node> increments = flow.nodesFor(loop.increments());
    List<Node> round = flow.nodes(loop.body().getLeaf(), Node.Kind.STARTED);
    Predicate<Node> leftOrMoved =
        node ->
            !TreePaths.isWithin(node.path(), loop.path()) || loop.index().equals(node.written());
    Search before =
        flow.after(round).throughUndeclaredExceptions().stoppingAt(leftOrMoved.or(round::contains));
    Search after = CalleeConditions.after(change, before, ChangeAnalysis.whenChanged(change));
    if (after == null) {
      return false;
    }
    Search restOfRound =
        after.withoutUndeclaredExceptions().stoppingAt(leftOrMoved.or(round::contains));
    return restOfRound.via(increments).stoppingAt(leftOrMoved).reaches(round)
        && !mayStepBack(restOfRound, loop, change.unit())
        && !isRetried(change, loop)
        && !Rebinding.happensBetween(loop.source(), List.of(change.site()), change.target());
  }

  /**
   * A step back counts even under a test that cannot be tied to the removal, such as of the size.
   */
  private static boolean mayStepBack(Search restOfRound, IndexLoop loop, SourceUnit unit) {
    List<TreePath> corrections = new ArrayList<>(unit.variables().writes(loop.index()));
    corrections.removeIf(write -> Objects.equals(Variables.stepOf(write.getLeaf()), 1L));
    return restOfRound
        .stoppingAt(
            node -> node.kind() == Node.Kind.EVALUATED && removesFrom(Call.at(node.path()), loop))
        .reaches(Flow.around(loop.path()).nodesFor(corrections));
  }

  private static boolean removesFrom(@Nullable Call call, IndexLoop loop) {
    Change change = Change.of(call);
    return call != null
        && change != null
        && change.removes()
        && Identity.of(loop.source()).equals(Identity.receiver(call));
  }

  /** An inner loop that removes at the index for as long as it matches looks at every element. */
  private static boolean isRetried(Effect<Change> change, IndexLoop loop) {
    TreePath inner = TreePaths.enclosingLoopOrLambda(change.site());
    if (inner == null
        || inner.getLeaf() == loop.path().getLeaf()
        || !(inner.getLeaf() instanceof WhileLoopTree retry)) {
      return false;
    }
    return change.unit().variables().uses(loop.index()).stream()
        .anyMatch(use -> TreePaths.isWithin(use, retry.getCondition()));
  }
}
