package dev.iterlint.flow;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.iterlint.flow.Node.Kind;
import dev.iterlint.syntax.AnalysisLimitException;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The control flow of one body, and the start of every question about it. */
public final class Flow {
  /** All searches in one body together; bounds the time that generated code can take. */
  private static final int MOST_STEPS = 30_000_000;

  private final Body body;
  private final Graph graph;
  private final Node entry;
  private final SourceUnit unit;
  private int steps;
  private @Nullable Transfer transfer;
  private @Nullable Exploration fromEntry;

  private static final class Cache {
    final Map<Body, Flow> flows = new HashMap<>();
    final Map<Body, AnalysisLimitException> tooLarge = new HashMap<>();
  }

  private Flow(Body body) {
    this.unit = body.unit();
    this.body = body;
    this.graph = new Graph(body);
    this.entry = new StatementGraphs(graph, body).build();
    for (Node node : graph.all()) {
      for (Node next : node.next) {
        next.ways++;
      }
    }
  }

  public static Flow of(Body body) {
    SourceUnit unit = body.unit();
    Cache cache = unit.analysis(Cache.class, unused -> new Cache());
    AnalysisLimitException known = cache.tooLarge.get(body);
    if (known != null) {
      throw known;
    }
    try {
      return cache.flows.computeIfAbsent(body, unused -> new Flow(body));
    } catch (AnalysisLimitException limit) {
      cache.tooLarge.put(body, limit);
      throw limit;
    }
  }

  /** The flow of the body that evaluates a tree. */
  public static Flow around(Place path) {
    return of(path.body());
  }

  /** The paths on from an evaluated expression or declaration, in the body around it. */
  public static Search after(Place path) {
    return around(path).after(path.tree());
  }

  public Body body() {
    return body;
  }

  public List<Node> nodes(Tree tree, Kind kind) {
    return graph.of(tree, kind);
  }

  /** The moments at which an expression or declaration has been evaluated. */
  public List<Node> nodes(Tree tree) {
    return graph.of(tree, Kind.EVALUATED);
  }

  /**
   * The moments at which these trees are evaluated. One that lies in a nested lambda or class
   * counts when that is created; one outside the body is left out.
   */
  public List<Node> nodesFor(Collection<Place> paths) {
    List<Node> nodes = new ArrayList<>();
    for (Place path : paths) {
      Tree own = path.tree();
      for (Place each = path; each != null; each = each.up()) {
        Tree tree = each.tree();
        if (tree == body.tree() && (!each.equals(path) || !body.isLambda())) {
          nodes.addAll(graph.of(own, own instanceof ClassTree ? Kind.STARTED : Kind.EVALUATED));
          break;
        }
        if (tree instanceof LambdaExpressionTree
            || tree instanceof ClassTree
            || (tree instanceof NewClassTree creation && creation.getClassBody() == own)) {
          own = tree;
        }
      }
    }
    return nodes;
  }

  /** Where the body returns normally. */
  public List<Node> exit() {
    return graph.of(body.tree(), Kind.EXIT);
  }

  /** The paths from the start of the body, given what the caller knows. */
  public Search fromEntry(Facts given) {
    return new Search(this, List.of(entry), node -> FactSets.of(given));
  }

  /** The paths on from an evaluated expression or declaration. */
  public Search after(Tree tree) {
    return after(nodes(tree));
  }

  /** The paths on from some nodes, knowing what every way to them has established. */
  public Search after(List<Node> starts) {
    return new Search(this, starts, this::pathsTo);
  }

  /** The paths on from any of some trees of the body. */
  public Search afterAny(Collection<Place> places) {
    return after(nodesFor(places));
  }

  /** The moments at which a statement is about to run. */
  public List<Node> starts(Place statement) {
    return graph.of(statement.tree(), Kind.STARTED);
  }

  /** What an expression in this body may be worth under some facts. */
  public Range valueOf(Tree expression, Facts facts) {
    return transfer().values().of(expression, facts);
  }

  List<Node> allNodes() {
    return graph.all();
  }

  void countStep() {
    unit.checkCancelled();
    if (steps++ >= MOST_STEPS) {
      throw new AnalysisLimitException(
          body, "paths that take more than " + MOST_STEPS + " steps to follow");
    }
  }

  Transfer transfer() {
    if (transfer == null) {
      transfer = new Transfer(unit, graph);
    }
    return transfer;
  }

  private @Nullable FactSets pathsTo(Node node) {
    if (fromEntry == null) {
      fromEntry = fromEntry(Facts.NONE).throughUndeclaredExceptions().explore();
    }
    return fromEntry.pathsTo(node);
  }
}
