package dev.iterlint.traversal;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.google.common.collect.Iterables;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.iterlint.model.Callback;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** When, and how often, a lambda or method reference runs. */
public final class Callbacks {
  private Callbacks() {}

  /** The library call that hands its elements to a function, or to an anonymous class's method. */
  public static @Nullable Call traversing(Place function) {
    if (function.tree() instanceof MethodTree method) {
      Place creation = function.up().up();
      boolean implementsFunction =
          creation.is(Tree.Kind.NEW_CLASS)
              && !ASTHelpers.findSuperMethods(getSymbol(method), function.unit().types()).isEmpty();
      return implementsFunction ? traversing(creation) : null;
    }
    for (Call taker : takers(function)) {
      // Collectors, comparators and Predicate.not pass the function on.
      for (Call call = taker;
          call != null && Classes.isLibrary(call.method());
          call = Call.taking(call.path())) {
        Callback timing = Callback.of(call);
        if ((timing != null && timing != Callback.AT_MOST_ONCE)
            || Change.of(call) == Change.REWRITES
            || StreamOperation.of(call) != null) {
          return call;
        }
      }
    }
    return null;
  }

  /** A call that is given the function, and that can be expected to run it more than once. */
  public static @Nullable Call repeating(Place function) {
    return Iterables.find(takers(function), call -> repeats(call, function), null);
  }

  /** Whether the library runs the function within the same expression, and never later. */
  public static boolean runsAtOnce(Place function) {
    Call call = Call.taking(function);
    StreamOperation operation = StreamOperation.of(call);
    while (call != null && operation != null && operation.isIntermediate()) {
      call = Call.on(call.path());
      operation = StreamOperation.of(call);
    }
    return call != null
        && !call.isReference()
        && Classes.isLibrary(call.method())
        && (operation == null ? Callback.of(call) != null : operation.runs());
  }

  /** The calls that are given a function, directly or by the variable that it initializes. */
  private static List<Call> takers(Place function) {
    List<Place> arguments =
        function.user().isDeclaration()
            ? function.unit().uses(function.user().declared())
            : List.of(function);
    return arguments.stream().map(Call::taking).filter(Objects::nonNull).toList();
  }

  private static boolean repeats(Call call, Place function) {
    StreamOperation operation = StreamOperation.of(call);
    if (operation == null) {
      return Role.PER_ELEMENT.matches(call)
          || CalleeRun.during(call).stream()
              .anyMatch(run -> run.repeats() && run.code().tree() == function.tree());
    }
    boolean isFactory =
        Role.COLLECT.matches(call)
            || Role.TO_ARRAY.matches(call)
            || operation == StreamOperation.SOURCE;
    return operation != StreamOperation.CONFIGURES
        && !isFactory
        && !Role.AT_MOST_ONE.matches(Call.at(Pipeline.endingAt(call.path()).head()));
  }
}
