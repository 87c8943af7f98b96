package dev.iterlint.rules.deref;

import com.sun.source.tree.Tree;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.effects.Effect;
import dev.iterlint.engine.Prefilter;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Change;
import dev.iterlint.model.Role;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.Traversal;
import java.util.stream.Stream;

/** A removal that finds nothing today, and would break a loop around it once it is repaired. */
public final class LiveRemoval {
  static final String ADVICE =
      ", and remove through an iterator or removeIf(), since a loop is running";

  private LiveRemoval() {}

  public static boolean upsetsLoop(Call call) {
    for (Effect<Change> change : ChangeAnalysis.at(call.path())) {
      for (Traversal traversal : Traversal.around(call.path())) {
        Place walked = traversal.collection();
        if (change.kind().removes()
            && walked != null
            && Identity.of(walked).backing().equals(change.collection())
            && goesOn(traversal, call)
            && !Origins.of(walked).mayTolerateChanges()) {
          return true;
        }
      }
    }
    return upsetsLoopOfCaller(call);
  }

  private static boolean upsetsLoopOfCaller(Call removal) {
    return Role.REMOVE.matches(removal)
        && Stream.concat(
                removal
                    .unit()
                    .index()
                    .ofKind(Tree.Kind.ENHANCED_FOR_LOOP, Tree.Kind.FOR_LOOP, Tree.Kind.WHILE_LOOP)
                    .stream(),
                Role.FOR_EACH.callsIn(removal.unit()).stream())
            .filter(loop -> !removal.path().isWithin(loop))
            .map(Traversal::at)
            .anyMatch(
                traversal -> {
                  Place walked = traversal == null ? null : traversal.collection();
                  return traversal != null
                      && walked != null
                      && Prefilter.mayChange(walked, traversal.path())
                      && !Origins.of(walked).mayTolerateChanges()
                      && ChangeAnalysis.ofRunning(traversal.body()).stream()
                          .anyMatch(
                              change ->
                                  change.origin().site().equals(removal.path())
                                      && Identity.of(walked).backing().equals(change.collection()));
                });
  }

  private static boolean goesOn(Traversal traversal, Call removal) {
    if (!traversal.isLoop() || !removal.path().body().equals(traversal.path().body())) {
      return true;
    }
    Flow flow = Flow.around(removal.path());
    IndexLoop counted = IndexLoop.at(traversal.path());
    return flow.after(removal.tree())
        .stoppingAt(
            node ->
                counted != null
                    && counted.index().equals(node.written())
                    && node.path().stepsBy(-1))
        .reaches(flow.nodes(traversal.path().tree(), Node.Kind.EXHAUSTED));
  }
}
