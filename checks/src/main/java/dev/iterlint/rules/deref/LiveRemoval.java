package dev.iterlint.rules.deref;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Change;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.rules.deref.holder.NextResult;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.IteratorLoop;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A removal that finds nothing today, and would break a loop around it once it is repaired. */
public final class LiveRemoval {
  static final String ADVICE =
      ", and remove through an iterator or removeIf(), since a loop is running";

  private LiveRemoval() {}

  public static boolean upsetsLoop(Call call) {
    for (Effect<Change> change : ChangeAnalysis.at(call.path())) {
      for (Traversal traversal :
          change.kind().removes() ? Traversal.around(call.path()) : List.<Traversal>of()) {
        TreePath walked =
            traversal.kind() == Traversal.Kind.ITERATOR_LOOP
                ? sourceOfIterator(traversal.source())
                : traversal.source();
        if (walked != null
            && Identity.of(walked).backing().equals(change.target().backing())
            && goesOn(traversal, call)
            && !Origins.of(walked).mayBe(Trait.CONCURRENT, Trait.WEAKLY_CONSISTENT)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The repair for removing a loop's own iterator or entry from what the loop walks. */
  public static Optional<Fix> ofCurrentElement(Comparison removal) {
    TreePath holder = removal.given().path();
    if (holder == null
        || !removal.calls("remove")
        || !Expressions.isDiscarded(removal.call().path())) {
      return Optional.empty();
    }
    return throughIterator(removal, holder).or(() -> throughEntries(removal, holder));
  }

  private static Optional<Fix> throughIterator(Comparison removal, TreePath iterator) {
    SourceUnit unit = SourceUnit.of(iterator);
    IteratorLoop loop = NextResult.loopOver(iterator);
    TreePath source = sourceOfIterator(iterator);
    Tree call = removal.call().tree();
    if (loop == null
        || source == null
        || !Expressions.same(source, removal.subject().path())
        || loop.nextCalls().stream().noneMatch(next -> unit.end(next) < unit.start(call))
        || Origins.of(source).mayBe(Trait.CONCURRENT)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(iterator);
    return fix.replace(call, fix.operand(iterator) + ".remove()")
        .build("Remove through the iterator");
  }

  private static Optional<Fix> throughEntries(Comparison removal, TreePath entry) {
    Traversal loop = IterationCode.traversalThatBinds(entry);
    Call entries = loop == null ? null : Call.at(loop.source());
    if (loop == null
        || entries == null
        || loop.kind() != Traversal.Kind.FOR_EACH
        || View.of(entries) != View.ENTRIES
        || !Expressions.same(requireNonNull(removal.subject().path()), entries.receiver())) {
      return Optional.empty();
    }
    List<TreePath> body = TreePaths.statements(loop.body());
    if (body.size() != 1
        || !(body.get(0).getLeaf() instanceof IfTree branch)
        || branch.getElseStatement() != null) {
      return Optional.empty();
    }
    List<TreePath> then =
        TreePaths.statements(new TreePath(body.get(0), branch.getThenStatement()));
    if (then.size() != 1
        || then.get(0).getLeaf() != removal.call().path().getParentPath().getLeaf()
        || !Lambdas.canHold(loop.path())) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(loop.path());
    String test =
        fix.source(entry) + " -> " + fix.source(ASTHelpers.stripParentheses(branch.getCondition()));
    return fix.replace(loop.path(), fix.source(entries.tree()) + ".removeIf(" + test + ");")
        .build("Remove with removeIf");
  }

  public static @Nullable TreePath sourceOfIterator(TreePath iterator) {
    Call opener = Call.at(Variables.definition(iterator));
    return opener != null && View.of(opener) == View.CURSOR ? opener.receiver() : null;
  }

  private static boolean goesOn(Traversal traversal, Call removal) {
    if (!traversal.isLoop() || !Body.around(removal.path()).equals(Body.around(traversal.path()))) {
      return true;
    }
    Flow flow = Flow.around(removal.path());
    IndexLoop counted = IndexLoop.at(traversal.path());
    return flow.after(removal.tree())
        .stoppingAt(
            node ->
                counted != null
                    && counted.index().equals(node.written())
                    && Objects.equals(Variables.stepOf(node.tree()), -1L))
        .reaches(flow.nodes(traversal.path().getLeaf(), Node.Kind.EXHAUSTED));
  }
}
