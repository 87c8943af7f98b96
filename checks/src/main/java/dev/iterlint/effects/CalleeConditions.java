package dev.iterlint.effects;

import com.google.common.collect.Iterables;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.flow.Facts;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.flow.Outcome;
import dev.iterlint.flow.Range;
import dev.iterlint.flow.Search;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.CalleeRun;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether an effect inside helpers can really happen at one of their calls, and how that ends. */
public final class CalleeConditions {
  /** Helpers deeper than this are taken at their word. */
  private static final int DEEPEST_CHECKED = 24;

  private CalleeConditions() {}

  /**
   * What is known when the effect's site returns after having had the effect; null if the helpers'
   * conditions rule the effect out, replace its target first, or always throw after it.
   *
   * @param given what the caller knows at the site
   * @param atOrigin what the library call returns when it has the effect
   */
  public static @Nullable Outcome outcome(Effect<?> effect, Facts given, Outcome atOrigin) {
    return isRuledOutByArguments(effect) ? null : outcome(effect, given, atOrigin, DEEPEST_CHECKED);
  }

  /** The paths on from an effect, among those that arrive at its site; null if there are none. */
  public static @Nullable Search after(Effect<?> effect, Search before, Outcome atOrigin) {
    Search atSite = before.via(nodes(effect));
    Facts given = atSite.facts();
    Outcome outcome = given == null ? null : outcome(effect, given, atOrigin);
    return outcome == null ? null : atSite.assuming(outcome);
  }

  /** Whether every helper on the way has the effect whenever it returns. */
  public static boolean isCertain(Effect<?> effect) {
    for (Effect<?> step : effect.chain()) {
      Effect<?> cause = step.cause();
      CalleeRun run = step.invocation();
      if (cause != null && run != null) {
        if (!run.code().is(Tree.Kind.METHOD)) {
          return false;
        }
        Flow flow = Flow.of(new Body(run.code()));
        if (flow.fromEntry(Facts.NONE)
            .overAllPaths()
            .stoppingAt(nodes(cause)::contains)
            .reaches(flow.exit())) {
          return false;
        }
      }
    }
    return true;
  }

  /** The moments at which an effect is complete: a call has returned, or a loop has run out. */
  public static List<Node> nodes(Effect<?> effect) {
    Place site = effect.site();
    return Flow.around(site)
        .nodes(site.tree(), site.isLoop() ? Node.Kind.EXHAUSTED : Node.Kind.EVALUATED);
  }

  private static boolean isRuledOutByArguments(Effect<?> effect) {
    ArgumentTests tests = null;
    for (Effect<?> step : Iterables.limit(effect.chain(), DEEPEST_CHECKED)) {
      Effect<?> cause = step.cause();
      Call call = Call.invocationAt(step.site());
      Body callee = Callees.body(call);
      tests =
          cause != null && call != null && cause.site().body().equals(callee)
              ? new ArgumentTests(cause.site().body(), call, tests)
              : null;
      if (cause != null && tests != null && tests.ruleOut(cause.site())) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Outcome outcome(
      Effect<?> effect, Facts given, Outcome atOrigin, int depth) {
    Effect<?> cause = effect.cause();
    CalleeRun run = effect.invocation();
    if (cause == null || run == null) {
      return atOrigin;
    }
    if (depth == 0) {
      return Outcome.UNKNOWN;
    }
    Outcome outcome =
        run.binding() == null
            ? outcome(cause, given, atOrigin, depth - 1)
            : inBody(effect, cause, run, given, atOrigin, depth);
    // What a callback returns is not what the call that takes it returns.
    Call call = Call.at(effect.site());
    boolean isCallback =
        !run.code().is(Tree.Kind.METHOD)
            && call != null
            && (run.repeats()
                || call.arguments().stream().anyMatch(argument -> CalleeRun.isFunction(argument)));
    return outcome != null && isCallback ? new Outcome(Range.ANY, outcome.fields()) : outcome;
  }

  private static @Nullable Outcome inBody(
      Effect<?> effect, Effect<?> cause, CalleeRun run, Facts given, Outcome atOrigin, int depth) {
    if (Rebinding.happensBefore(cause.site(), cause.target())) {
      return null;
    }
    Body callee = new Body(run.code());
    Flow flow = Flow.of(callee);
    Search atSite = flow.fromEntry(passed(effect.site(), run, callee, given)).via(nodes(cause));
    Facts there = atSite.facts();
    Outcome inner = there == null ? null : outcome(cause, there, atOrigin, depth - 1);
    return inner == null ? null : atSite.assuming(inner).outcome();
  }

  /** What a callee knows at its start. */
  private static Facts passed(Place site, CalleeRun run, Body callee, Facts given) {
    Facts passed = given.about(variable -> callee.isLambda() || Variables.isField(variable));
    List<VarSymbol> parameters = callee.parameters();
    MethodSymbol method = callee.method();
    int fixed = parameters.size() - (method != null && method.isVarArgs() ? 1 : 0);
    for (int i = 0; i < Math.min(fixed, run.arguments().size()); i++) {
      Place argument = run.arguments().get(i);
      // The caller keeps no facts about the locals that it does not test itself.
      Place definition = argument.definition();
      Tree value =
          (definition.is(Tree.Kind.NEW_CLASS) || definition.isLiteral() ? definition : argument)
              .tree();
      passed = passed.with(parameters.get(i), Flow.around(site).valueOf(value, given));
    }
    return passed;
  }
}
