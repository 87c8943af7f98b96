package dev.iterlint.engine;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Step;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Callbacks;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names that an object may go by: variables, unseen getters, and {@link #OWN}. Expressions with
 * equal access paths always have a name in common, or one of them has {@link #ANY}.
 */
final class ObjectNames {
  /** Stands for every name, where the value cannot be traced. */
  static final Object ANY = "any";

  /** An instance of one of the file's classes, which its own methods call {@code this}. */
  private static final Object OWN = "this";

  private static final int MOST_PLACES = 64;

  private final Set<Object> names = new HashSet<>();
  private final Set<Tree> seen = new HashSet<>();

  private ObjectNames() {}

  static Set<Object> of(Place expression) {
    ObjectNames walk = new ObjectNames();
    walk.follow(expression);
    return walk.names;
  }

  static Set<Object> ofSubject(Call call) {
    ObjectNames walk = new ObjectNames();
    walk.followSubject(call);
    return walk.names;
  }

  private void follow(Place expression) {
    Place path = expression.bare();
    VarSymbol variable = ValueSteps.variableOf(path);
    if (seen.size() >= MOST_PLACES) {
      names.add(ANY);
      return;
    }
    if (!seen.add(path.tree()) || (variable != null && !names.add(variable))) {
      return;
    }
    followOwnClass(path.type().tsym, path.unit());
    for (Step step : ValueSteps.from(path)) {
      switch (step.via()) {
        case CALLBACK -> followElementsOf(step.from());
        case UPDATE, UNSEEN -> {}
        default -> follow(step.from());
      }
    }
    Call call = Call.invocationAt(path);
    if (path.is(Tree.Kind.ASSIGNMENT)) {
      follow(path.target());
    } else if (call != null && Callees.isPresumedGetter(call)) {
      names.add(call.name());
    } else if (call != null && View.of(call) == View.JOINED) {
      call.arguments().forEach(this::follow);
    } else if (call != null
        && (View.of(call) != null || Access.of(call) != null || StreamOperation.of(call) != null)) {
      followSubject(call);
    }
  }

  /** A loop over an object of the file walks whatever its {@code iterator()} does. */
  private void followOwnClass(@Nullable Symbol type, SourceUnit unit) {
    if (type instanceof ClassSymbol own && own.sourcefile == unit.tree().getSourceFile()) {
      names.add(OWN);
      Body iterator = Callees.declaredBy(type, "iterator", unit);
      if (iterator != null) {
        iterator.results().forEach(this::follow);
      }
    }
  }

  private void followSubject(Call call) {
    Place subject = Change.targetOf(call);
    if (subject != null) {
      follow(subject);
    } else if (call.isReference()) {
      followElementsOf(call.path());
    } else {
      names.add(OWN);
    }
  }

  private void followElementsOf(Place function) {
    Call traversal = Callbacks.traversing(function);
    if (traversal == null || traversal.isReference()) {
      names.add(ANY);
    } else {
      followSubject(traversal);
    }
  }
}
