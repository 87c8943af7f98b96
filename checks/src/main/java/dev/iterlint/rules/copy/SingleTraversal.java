package dev.iterlint.rules.copy;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.iterlint.flow.Branches;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.model.Access;
import dev.iterlint.model.ArgumentUse;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One traversal of a collection that cannot change it or keep it.
 *
 * @param subject what is read: the collection, or a view of it
 * @param path the loop, or the call that starts the traversal
 * @param code all that runs during the traversal
 * @param visitor the loop or function that is the first to get each element, if there is one
 * @param stopsEarly whether it may end before the last element without an exception
 */
public record SingleTraversal(
    Kind kind,
    Place subject,
    Place path,
    List<Place> code,
    @Nullable Place visitor,
    boolean stopsEarly) {
  private static final int DEEPEST_HELPER = 4;

  public enum Kind {
    LOOP,
    FOR_EACH,
    STREAM,
    ITERATOR,
    /** An argument of a library call. */
    LIBRARY,
    /** An argument of a method of this file. */
    HELPER
  }

  public static @Nullable SingleTraversal of(Place use) {
    return of(use, 0);
  }

  private static @Nullable SingleTraversal of(Place use, int depth) {
    Place user = use.user();
    if (user.isForEach()) {
      boolean stopsEarly = !JumpTargets.earlyExits(user).isEmpty();
      return new SingleTraversal(Kind.LOOP, use, user, List.of(user), user, stopsEarly);
    }
    Call on = Call.on(use);
    Call call = on == null ? Call.taking(use) : on;
    if (call == null || call.isReference()) {
      return null;
    }
    Body helper = on == null ? Callees.exactBody(call) : null;
    if (helper != null) {
      return depth < DEEPEST_HELPER ? inHelper(use, call, helper, depth) : null;
    }
    if (!Classes.isLibrary(call.method())) {
      return null;
    }
    View view = View.of(call);
    if (view == View.CURSOR) {
      return Role.GET_ITERATOR.matches(call) ? byIterator(use, call) : null;
    }
    if (view != null) {
      return showsAll(view) ? of(call.path(), depth) : null;
    }
    if (opensStream(call)) {
      return byStream(use, call);
    }
    if (on != null && Role.FOR_EACH.matches(call)) {
      return byCall(Kind.FOR_EACH, use, call, call.argument(0), false);
    }
    boolean isChanged = call.isStatic() && call.indexOf(use) == 0 && Change.of(call) != null;
    if (on != null
        || isChanged
        || Purity.of(call) == Purity.FILLS_ARRAY
        || ArgumentUse.of(call) != ArgumentUse.WALKS) {
      return null;
    }
    return byCall(Kind.LIBRARY, use, call, null, Role.CONTAINS_ALL.matches(call));
  }

  private static boolean showsAll(View view) {
    return switch (view) {
      case KEYS, VALUES, ENTRIES, OF_ARRAY, READ_ONLY, REVERSED -> true;
      default -> false;
    };
  }

  private static SingleTraversal byCall(
      Kind kind, Place use, Call call, @Nullable Place visitor, boolean stopsEarly) {
    return new SingleTraversal(kind, use, call.path(), List.of(call.path()), visitor, stopsEarly);
  }

  private static boolean opensStream(Call call) {
    boolean overArray =
        Role.LIST_OF.matches(call)
            && call.method().isVarArgs()
            && !call.packsArguments()
            && call.isDeclaredIn(Classes.BASE_STREAM);
    return overArray
        || (StreamOperation.SOURCE.matches(call)
            && call.arity() <= 1
            && !Role.PARALLEL_STREAM.matches(call));
  }

  /** A stream reads its source when it runs, so that must be in the same expression. */
  private static @Nullable SingleTraversal byStream(Place use, Call source) {
    Call first = Call.on(source.path());
    boolean stopsEarly = false;
    for (Call stage = first; stage != null && !stage.isReference(); stage = Call.on(stage.path())) {
      StreamOperation operation = StreamOperation.of(stage);
      if (operation == null || operation == StreamOperation.CONFIGURES) {
        return null;
      }
      stopsEarly |=
          operation == StreamOperation.TRUNCATES
              || operation == StreamOperation.SEARCHES
              || Role.COUNT.matches(stage);
      if (operation.runs()) {
        Place visitor = requireNonNull(first).argument(0);
        return new SingleTraversal(
            Kind.STREAM, use, source.path(), List.of(stage.path()), visitor, stopsEarly);
      }
    }
    return null;
  }

  /** An iterator in a local that is only stepped; all code up to its last step is the traversal. */
  private static @Nullable SingleTraversal byIterator(Place use, Call call) {
    Place declaration = call.path().user();
    if (!declaration.isDeclaration() || Variables.isField(declaration.declared())) {
      return null;
    }
    int end = 0;
    for (Place step : call.unit().uses(declaration.declared())) {
      Call moved = Call.on(step);
      Access access = Access.of(moved);
      if ((access != Access.HAS_NEXT && access != Access.NEXT)
          || requireNonNull(moved).isReference()
          || !step.body().equals(use.body())) {
        return null;
      }
      end = step.end();
    }

    List<Place> code = new ArrayList<>();
    for (Place each : declaration.up().statements()) {
      if (each.end() >= declaration.end() && each.start() < end) {
        code.add(each);
      }
    }
    return code.isEmpty()
        ? null
        : new SingleTraversal(Kind.ITERATOR, use, call.path(), code, null, true);
  }

  private static @Nullable SingleTraversal inHelper(Place use, Call call, Body helper, int depth) {
    if (call.packsArguments() || call.isConstructor()) {
      return null;
    }
    List<Place> uses = call.unit().uses(helper.parameters().get(call.indexOf(use)));
    List<Place> reads = uses.stream().filter(each -> SizeQuery.on(each) == null).toList();
    if (reads.size() != 1
        || reads.get(0).enclosingLoopOrLambda() != null
        || !uses.stream().allMatch(each -> each.body().equals(helper))) {
      return null;
    }
    SingleTraversal inner = of(reads.get(0), depth + 1);
    if (inner == null || !inner.subject().equals(reads.get(0))) {
      return null;
    }
    boolean stopsEarly = inner.stopsEarly() || !Branches.alwaysReaches(helper.code(), inner.path());
    return byCall(Kind.HELPER, use, call, inner.visitor(), stopsEarly);
  }

  /** The code with whose end the traversal is over. */
  public Place last() {
    return Iterables.getLast(code);
  }

  /** The call that starts the traversal, which must not be a loop. */
  public Call call() {
    return requireNonNull(Call.at(path));
  }

  /** The reader, for a message. */
  public String describe() {
    String reader =
        switch (kind) {
          case LOOP -> "the loop";
          case STREAM -> "the stream";
          case ITERATOR -> "the iterator";
          case FOR_EACH, LIBRARY, HELPER -> call().describe();
        };
    return reader + " on line " + subject.line();
  }
}
