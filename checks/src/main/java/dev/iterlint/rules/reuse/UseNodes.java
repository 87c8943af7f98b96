package dev.iterlint.rules.reuse;

import com.sun.source.tree.Tree;
import dev.iterlint.effects.CalleeConditions;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.flow.Facts;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.IteratorLoop;
import java.util.List;

/** Where uses stand in the flow graph of their body. */
public final class UseNodes {
  private UseNodes() {}

  /** Where a use begins; for a call, that is when its operands are ready. */
  public static List<Node> starts(Effect<Use> use) {
    Place site = use.site();
    if (site.isForEach()) {
      return Flow.around(site).nodes(site.tree(), Node.Kind.OPENED);
    }
    Call test = IteratorLoop.testOf(site);
    return test != null ? Flow.around(site).nodes(test.tree()) : ends(use);
  }

  public static List<Node> ends(Effect<Use> use) {
    return use.site().up().is(Tree.Kind.TRY)
        ? Flow.around(use.site()).nodes(use.site().tree(), Node.Kind.CLOSED)
        : CalleeConditions.nodes(use);
  }

  /** Whether the second use can also be reached without the first. */
  public static boolean canBypass(Effect<Use> first, Effect<Use> second) {
    return Flow.around(first.site())
        .fromEntry(Facts.NONE)
        .stoppingAt(starts(first)::contains)
        .reaches(starts(second));
  }
}
