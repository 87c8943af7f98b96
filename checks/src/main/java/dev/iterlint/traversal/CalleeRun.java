package dev.iterlint.traversal;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Binding;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Callback;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of code that runs during a call, before the call returns: the callee, or a callback.
 *
 * @param code a method or lambda of this file, or a method reference
 * @param binding for a method or lambda, what its names mean to the caller
 * @param arguments the expressions passed to its parameters, as far as they are written
 * @param repeats whether it is a callback that runs once per element
 */
public record CalleeRun(
    Place code, @Nullable Binding binding, List<Place> arguments, boolean repeats) {
  /** What runs when a call is evaluated, or when a method reference is invoked. */
  public static List<CalleeRun> during(Call call) {
    List<CalleeRun> runs = new ArrayList<>(1);
    Body callee = Callees.body(call);
    if (callee != null) {
      runs.add(
          new CalleeRun(callee.path(), Identity.binding(call, callee), call.arguments(), false));
      for (int i = 0; i < callee.parameters().size(); i++) {
        Place argument = call.argument(i);
        if (argument != null && isFunction(argument)) {
          addCallbacksOf(callee, callee.parameters().get(i), argument, runs);
        }
      }
      return runs;
    }
    Place receiver = call.receiver();
    if (receiver != null && call.isAbstract() && isFunction(receiver)) {
      addFunction(receiver, Identity.arguments(call), call.arguments(), false, runs);
    }
    Callback timing = Callback.of(call);
    if (timing != null) {
      addCallbacks(call, timing != Callback.AT_MOST_ONCE, runs);
    }
    StreamOperation operation = StreamOperation.of(call);
    if (operation != null && operation.runs()) {
      Pipeline.endingAt(call.path())
          .stages()
          .forEach(stage -> addCallbacks(stage.call(), true, runs));
    }
    return runs;
  }

  /** Whether an expression is a lambda or method reference, or a local that holds one. */
  public static boolean isFunction(Place expression) {
    return expression.definition().isFunction();
  }

  /** A helper that itself calls the function it is given, as {@code withLock(() -> ...)} does. */
  private static void addCallbacksOf(
      Body helper, VarSymbol parameter, Place function, List<CalleeRun> runs) {
    for (Place use : helper.unit().uses(parameter)) {
      Call invoked = Call.on(use);
      if (invoked != null
          && !invoked.isReference()
          && invoked.isAbstract()
          && use.body().equals(helper)) {
        addFunction(function, List.of(), List.of(), use.enclosingLoopOrLambda() != null, runs);
        return;
      }
    }
  }

  private static void addCallbacks(Call call, boolean repeats, List<CalleeRun> runs) {
    for (Place argument : call.arguments()) {
      addFunction(argument, List.of(), List.of(), repeats, runs);
    }
  }

  private static void addFunction(
      Place expression,
      List<AccessPath> objects,
      List<Place> arguments,
      boolean repeats,
      List<CalleeRun> runs) {
    Place function = expression.definition();
    if (function.isLambda()) {
      Binding binding = new Binding(new Body(function), null, objects, function.tree());
      runs.add(new CalleeRun(function, binding, arguments, repeats));
    } else if (function.isMethodReference()) {
      runs.add(new CalleeRun(function, null, List.of(), repeats));
    }
  }
}
