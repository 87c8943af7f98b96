package dev.iterlint.effects;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.sun.source.tree.Tree;
import dev.iterlint.identity.Binding;
import dev.iterlint.syntax.AnalysisLimitException;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.CalleeRun;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Carries effects from library calls up through the file's own methods and the callbacks that run
 * at once. Summaries ignore control flow, which keeps them cheap; {@link CalleeConditions} then
 * checks the few effects that matter.
 *
 * @param <K> the vocabulary
 */
public final class EffectAnalysis<K> {
  private final Function<Place, List<Effect<K>>> direct;
  private final Map<Tree, List<Effect<K>>> directBySite = new HashMap<>();
  private final Map<Body, EffectSummary<K>> summaries = new HashMap<>();
  private final Set<Effect<K>> crowded = new HashSet<>();
  private final CallSites callSites;

  /** {@code direct} gives the effects that a call, method reference or loop has by itself. */
  public EffectAnalysis(SourceUnit unit, Function<Place, List<Effect<K>>> direct) {
    this.direct = direct;
    this.callSites = CallSites.of(unit);
  }

  /** The effects of evaluating a call or loop, or of invoking a method reference. */
  public List<Effect<K>> at(Place site) {
    summarise(callSites.callees(site));
    List<Effect<K>> effects = known(site);
    // Recursion back to this site only repeats an effect of it, with less known about the operands.
    effects.removeIf(
        effect ->
            effect.causes().stream()
                .anyMatch(
                    cause -> cause.site().equals(site) && cause.target().equals(effect.target())));
    return effects;
  }

  /** The effects of all that a body evaluates, in source order and in its own terms. */
  public List<Effect<K>> in(Body body) {
    return atAll(callSites.in(body));
  }

  /** The effects of running a statement or expression, or of invoking a function once. */
  public List<Effect<K>> ofRunning(Place code) {
    return atAll(CallSites.runBy(code));
  }

  /** The effects of running a method or lambda from a call that does not name it. */
  public List<Effect<K>> through(Place call, CalleeRun run) {
    summarise(
        run.binding() == null ? callSites.callees(run.code()) : List.of(new Body(run.code())));
    List<Effect<K>> effects = new ArrayList<>();
    addThrough(call, run, effects);
    return effects;
  }

  /** Throws if a summary had no room for more effects like this one, which may be harmful. */
  void requireAllLike(Effect<K> effect) {
    if (!Collections.disjoint(crowded, effect.chain())) {
      String limit =
          "helpers with more than " + EffectSummary.MOST_PER_SLOT + " like effects on one object";
      throw new AnalysisLimitException(effect.site().body(), limit);
    }
  }

  private List<Effect<K>> atAll(List<Place> sites) {
    return sites.stream().flatMap(site -> at(site).stream()).toList();
  }

  /** The effects at a site according to the summaries so far. */
  private List<Effect<K>> known(Place site) {
    List<Effect<K>> own = directBySite.get(site.tree());
    if (own == null) {
      own = direct.apply(site);
      directBySite.put(site.tree(), own);
    }
    List<Effect<K>> effects = new ArrayList<>(own);
    for (CalleeRun run : callSites.invocations(site)) {
      addThrough(site, run, effects);
    }
    return effects;
  }

  private void addThrough(Place site, CalleeRun run, List<Effect<K>> effects) {
    Collection<Effect<K>> inner =
        run.binding() == null
            ? known(run.code())
            : requireNonNull(summaries.get(new Body(run.code()))).effects();
    for (Effect<K> effect : inner) {
      Effect<K> outer = effect.seenFrom(site, run);
      if (outer != null) {
        effects.add(outer);
      }
    }
  }

  /** Summarises the bodies and their callees, and again while recursion adds more. */
  private void summarise(List<Body> roots) {
    if (summaries.keySet().containsAll(roots)) {
      return;
    }
    SetMultimap<Body, Body> callers = LinkedHashMultimap.create();
    List<Body> found = new ArrayList<>();
    Deque<Body> unvisited = new ArrayDeque<>(roots);
    while (!unvisited.isEmpty()) {
      Body body = unvisited.pop();
      if (summaries.putIfAbsent(body, new EffectSummary<>()) == null) {
        found.add(body);
        for (Place site : callSites.in(body)) {
          for (Body callee : callSites.callees(site)) {
            callers.put(callee, body);
            unvisited.push(callee);
          }
        }
      }
    }
    Set<Body> pending = new LinkedHashSet<>(Lists.reverse(found));
    while (!pending.isEmpty()) {
      Body body = pending.iterator().next();
      pending.remove(body);
      if (extend(body)) {
        pending.addAll(callers.get(body));
      }
    }
  }

  private boolean extend(Body body) {
    EffectSummary<K> summary = requireNonNull(summaries.get(body));
    int before = summary.effects().size();
    for (Place site : callSites.in(body)) {
      for (Effect<K> effect : known(site)) {
        if (Binding.outlives(effect.target(), body)) {
          summary.add(effect, crowded);
        }
      }
    }
    return summary.effects().size() > before;
  }
}
