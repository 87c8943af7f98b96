package dev.iterlint.deref;

import com.sun.source.util.TreePath;
import dev.iterlint.effects.Changes;
import dev.iterlint.effects.Effect;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Change;
import dev.iterlint.model.Trait;
import dev.iterlint.model.View;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A removal that finds nothing today, and would break a loop around it once it is repaired. */
final class LiveRemoval {
  static final String ADVICE =
      ", and remove through an iterator or removeIf(), since a loop is running";

  private LiveRemoval() {}

  static boolean upsetsLoop(Call call, SourceUnit unit) {
    Identity identity = Identity.of(unit);
    for (Effect<Change> change : Changes.of(unit).at(call.path())) {
      for (Traversal traversal :
          change.kind().removes() ? Traversal.around(call.path(), unit) : List.<Traversal>of()) {
        TreePath walked =
            traversal.kind() == Traversal.Kind.ITERATOR_LOOP
                ? sourceOfIterator(traversal.source(), unit)
                : traversal.source();
        if (walked != null
            && identity.ref(walked).backing().equals(change.target().backing())
            && goesOn(traversal, call, unit)
            && !Origins.of(walked, unit).mayBe(Trait.CONCURRENT, Trait.WEAKLY_CONSISTENT)) {
          return true;
        }
      }
    }
    return false;
  }

  static @Nullable TreePath sourceOfIterator(TreePath iterator, SourceUnit unit) {
    Call opener = Call.at(unit.variables().definition(iterator));
    return opener != null && View.of(opener, unit) == View.CURSOR ? opener.receiver() : null;
  }

  private static boolean goesOn(Traversal traversal, Call removal, SourceUnit unit) {
    if (!traversal.isLoop() || !Body.around(removal.path()).equals(Body.around(traversal.path()))) {
      return true;
    }
    Flow flow = Flow.around(unit, removal.path());
    IndexLoop counted = IndexLoop.at(traversal.path(), unit);
    return flow.after(removal.tree())
        .stoppingAt(
            node ->
                counted != null
                    && counted.index().equals(node.written())
                    && Objects.equals(Variables.stepOf(node.tree()), -1L))
        .reaches(flow.nodes(traversal.path().getLeaf(), Node.Kind.EXHAUSTED));
  }
}
