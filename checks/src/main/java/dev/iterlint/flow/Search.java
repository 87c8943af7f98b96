package dev.iterlint.flow;

import com.google.common.collect.Iterables;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The paths that lead on from some nodes. By default these are the paths that give evidence: those
 * that flags do not rule out, and that need no undeclared exception. A proof needs {@link
 * #overAllPaths}.
 */
public final class Search {
  private final Flow flow;
  private final List<Node> starts;
  private final Function<Node, @Nullable FactSets> pathsAtStart;
  private final Predicate<Node> barrier;
  private final Mode mode;
  private final @Nullable Outcome startsWith;

  /** Kept from the second question on, since one search is often asked about many places. */
  private @Nullable Exploration everything;

  private boolean asked;

  enum Mode {
    EVIDENT,
    ANY_EXCEPTION,
    ALL
  }

  Search(Flow flow, List<Node> starts, Function<Node, @Nullable FactSets> pathsAtStart) {
    this(flow, starts, pathsAtStart, node -> false, Mode.EVIDENT, null);
  }

  private Search(
      Flow flow,
      List<Node> starts,
      Function<Node, @Nullable FactSets> pathsAtStart,
      Predicate<Node> barrier,
      Mode mode,
      @Nullable Outcome startsWith) {
    this.flow = flow;
    this.starts = starts;
    this.pathsAtStart = pathsAtStart;
    this.barrier = barrier;
    this.mode = mode;
    this.startsWith = startsWith;
  }

  /** Paths end at these nodes; such a node can itself still be reached. */
  public Search stoppingAt(Predicate<Node> stop) {
    return new Search(flow, starts, pathsAtStart, barrier.or(stop), mode, startsWith);
  }

  public Search throughUndeclaredExceptions() {
    return new Search(flow, starts, pathsAtStart, barrier, Mode.ANY_EXCEPTION, startsWith);
  }

  public Search withoutUndeclaredExceptions() {
    return new Search(flow, starts, pathsAtStart, barrier, Mode.EVIDENT, startsWith);
  }

  /** Paths end where they can no longer arrive at one of these nodes. */
  public Search towards(Collection<Node> goals) {
    int lowest = lowest(goals);
    return stoppingAt(node -> node.horizon < lowest);
  }

  /** Every path that the syntax allows, whatever the conditions and exceptions on it. */
  public Search overAllPaths() {
    return new Search(flow, starts, node -> FactSets.of(Facts.NONE), barrier, Mode.ALL, null);
  }

  /** Adds what is known about how the call at the start has ended. */
  public Search assuming(Outcome outcome) {
    return new Search(flow, starts, pathsAtStart, barrier, mode, outcome);
  }

  public boolean reaches(Collection<Node> targets) {
    return first(targets) != null;
  }

  /** Whether a path arrives at one of some trees of the body. */
  public boolean reachesAny(Collection<Place> places) {
    return reaches(flow.nodesFor(places));
  }

  /** Paths end where the variable gets a new value. */
  public Search whileUnchanged(VarSymbol variable) {
    return stoppingAt(node -> variable.equals(node.written()));
  }

  /** The first of the targets that a path arrives at. */
  public @Nullable Node first(Collection<Node> targets) {
    return Iterables.find(
        targets, explore(lowest(targets), new HashSet<>(targets))::hasReached, null);
  }

  /** The targets that a path arrives at, in the order given. */
  public List<Node> all(Collection<Node> targets) {
    Exploration reached = arrivals(targets);
    return targets.stream().filter(reached::hasReached).toList();
  }

  /** The paths that go on from the targets, with all that was learnt on the way and no barriers. */
  public Search via(Collection<Node> targets) {
    Exploration reached = arrivals(targets);
    List<Node> passed = targets.stream().filter(reached::hasReached).toList();
    return new Search(flow, passed, reached::pathsTo, node -> false, mode, null);
  }

  /** What holds at the start on all of these paths; null if there are none. */
  public @Nullable Facts facts() {
    Facts common = null;
    for (Node start : starts) {
      FactSets paths = pathsAtStart.apply(start);
      if (paths != null) {
        common = common == null ? paths.common() : common.join(paths.common());
      }
    }
    return common;
  }

  /** How the body returns on these paths; null if it does not. */
  public @Nullable Outcome outcome() {
    Facts atExit = via(flow.exit()).facts();
    if (atExit == null) {
      return null;
    }
    Tree code = flow.body().code().tree();
    Range result =
        code instanceof ExpressionTree ? flow.valueOf(code, atExit) : atExit.get(Transfer.RESULT);
    return new Outcome(result, atExit.about(Variables::isField));
  }

  Exploration explore() {
    return explore(0, Set.of());
  }

  private Exploration arrivals(Collection<Node> targets) {
    if (!asked) {
      asked = true;
      return explore(lowest(targets), Set.of());
    }
    if (everything == null) {
      everything = explore();
    }
    return everything;
  }

  private static int lowest(Collection<Node> targets) {
    int lowest = Integer.MAX_VALUE;
    for (Node target : targets) {
      lowest = Math.min(lowest, target.number);
    }
    return lowest;
  }

  private Exploration explore(int lowestTarget, Collection<Node> goals) {
    Exploration exploration = new Exploration(flow, mode);
    for (Node start : starts) {
      FactSets paths = start.horizon < lowestTarget ? null : pathsAtStart.apply(start);
      if (paths != null) {
        exploration.spread(start, paths, startsWith);
      }
    }
    exploration.run(node -> node.horizon < lowestTarget || barrier.test(node), goals);
    return exploration;
  }
}
