package dev.iterlint.effects;

import com.sun.source.tree.Tree;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.CalleeRun;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The calls and loops in each body, and what each call runs; shared by all vocabularies. */
public final class CallSites {
  private final Map<Body, List<Place>> sitesByBody = new HashMap<>();
  private final Map<Tree, List<CalleeRun>> invocationsBySite = new HashMap<>();

  private CallSites() {}

  static CallSites of(SourceUnit unit) {
    return unit.analysis(CallSites.class, unused -> new CallSites());
  }

  List<Place> in(Body body) {
    return sitesByBody.computeIfAbsent(body, unused -> within(body.code()));
  }

  /** The sites that running a statement or expression, or invoking a function once, evaluates. */
  public static List<Place> runBy(Place code) {
    Place definition = code.definition();
    if (definition.isLambda()) {
      return of(code.unit()).in(new Body(definition));
    }
    return definition.isMethodReference() ? List.of(definition) : within(code);
  }

  /** The calls and loops that running the code evaluates: not those in its lambdas and classes. */
  public static List<Place> within(Place code) {
    return code.findEvaluated(
        each -> each.isInvocation() || each.is(Tree.Kind.NEW_CLASS) || each.isLoop());
  }

  List<CalleeRun> invocations(Place site) {
    return invocationsBySite.computeIfAbsent(
        site.tree(),
        unused -> {
          Call call = Call.at(site);
          return call == null ? List.of() : CalleeRun.during(call);
        });
  }

  /** The methods and lambdas that a site runs, directly or by way of a method reference. */
  List<Body> callees(Place site) {
    List<Body> bodies = new ArrayList<>(1);
    for (CalleeRun run : invocations(site)) {
      if (run.binding() == null) {
        bodies.addAll(callees(run.code()));
      } else {
        bodies.add(new Body(run.code()));
      }
    }
    return bodies;
  }
}
