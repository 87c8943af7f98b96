package dev.iterlint.rules.reuse.fix;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Scopes;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.reuse.References;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Endless;
import dev.iterlint.traversal.Pipeline;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the elements ahead of the first use, and gives each use a traversal of those. */
public final class CollectOnceFix {
  public static final String TITLE = "Collect the elements once, which holds them all in memory";

  private CollectOnceFix() {}

  static Optional<Fix> of(Place subject, TraversalGroups groups) {
    List<Place> references = groups.references();
    Place anchor = anchor(subject, groups);
    if (anchor == null
        || callsOtherConstructor(anchor)
        || !isSteadyFrom(anchor, subject, references)
        || Endless.mayBe(subject)
        || !references.stream().allMatch(reference -> acceptsReplacement(reference))) {
      return Optional.empty();
    }
    VarSymbol variable = subject.variable();
    FixBuilder fix = new FixBuilder(anchor);
    Buffer buffer =
        Buffer.of(
            variable == null || Variables.isField(variable) ? subject.type() : variable.type,
            fix,
            subject.unit());
    if (buffer == null) {
      return Optional.empty();
    }
    String name =
        fix.freshName(
            variable == null
                ? "elements"
                : variable.name + (buffer.type().endsWith("]") ? "Array" : "List"));
    String source = fix.operand(subject);
    fix.insertBefore(
        anchor, buffer.type() + " " + name + " = " + buffer.collect().formatted(source) + ";");
    if (!buffer.fill().isEmpty()) {
      fix.insertBefore(anchor, buffer.fill().formatted(source, name));
    }
    for (TraversalGroups.Group group : groups.list()) {
      if (!askListDirectly(group.references().get(0), name, fix)) {
        TraversalGroups.restart(group, buffer.reopen().formatted(name), /* mayAssign= */ true, fix);
      }
    }
    return fix.build(TITLE, Grade.SURE);
  }

  /** Spares a stream that would only copy the list again, which the copy rules would report. */
  private static boolean askListDirectly(Place reference, String list, FixBuilder fix) {
    Call call = Call.on(reference);
    if (call == null || call.isReference() || call.arity() > 0 || !reference.isA(Classes.STREAM)) {
      return false;
    }
    Place user = call.path().up();
    if (Role.TO_LIST.matches(call) && !call.path().isStatement() && !user.isLambda()) {
      fix.replace(call.path(), list);
      return true;
    }
    if (Role.TO_ARRAY.matches(call) && SizeTest.measuredBy(user) != null) {
      fix.replace(user, list + ".size()");
      return true;
    }
    return false;
  }

  private static boolean holdsNoResource(Place stream) {
    Pipeline pipeline = Pipeline.endingAt(stream);
    Place source = pipeline.source();
    return source != null && source.isA(Classes.COLLECTION) && !pipeline.has(Role.ON_CLOSE);
  }

  private static boolean callsOtherConstructor(Place statement) {
    Call call = Call.at(statement.onlyExpression());
    return call != null && call.isConstructor() && call.path().isInvocation();
  }

  /** The last statement that runs once, and ahead of all traversals, for each object. */
  private static @Nullable Place anchor(Place subject, TraversalGroups groups) {
    Set<VarSymbol> locals = subject.variables();
    locals.removeIf(Variables::isField);
    Place anchor = Scopes.statementAheadOf(groups.list().get(0).start(), groups.references());
    while (anchor != null) {
      Place loop = anchor.enclosingLoopOrLambda();
      if (loop == null || !locals.stream().allMatch(local -> Scopes.isVisible(local, loop))) {
        break;
      }
      anchor = Scopes.statementAheadOf(loop, groups.references());
    }
    for (VarSymbol local : locals) {
      if (anchor == null || !Scopes.isVisible(local, anchor)) {
        return null;
      }
    }
    return anchor;
  }

  /** Whether the subject is one object, and not null, from the anchor to the last traversal. */
  private static boolean isSteadyFrom(Place anchor, Place subject, List<Place> references) {
    for (Place reference : References.like(subject, anchor.body())) {
      boolean needsOriginal =
          reference.isOverwritten()
              || !TraversalGroups.isNeutral(reference)
              || (reference.isWithin(anchor)
                  && (reference.user().isBinary() || reference.user().is(Tree.Kind.TRY)));
      if (needsOriginal && !references.contains(reference) && reference.start() >= anchor.start()) {
        return false;
      }
    }
    return subject.local() != null
        || (Footprint.isRepeatable(subject)
            && !Rebinding.happensIn(anchor.body(), Identity.of(subject)));
  }

  /** A list can replace a special {@code Iterable} only where any {@code Iterable} will do. */
  private static boolean acceptsReplacement(Place reference) {
    Call taking = Call.taking(reference);
    if (SingleUse.of(reference) != null) {
      return !handsOnForClosing(reference) || holdsNoResource(reference);
    }
    Call on = Call.on(reference);
    if (taking != null) {
      return UseAnalysis.takesAsIterable(taking, reference);
    }
    return on != null ? Role.opensOrWalks(on) : reference.user().isForEach();
  }

  /** Whoever is to close a stream must still get the one that holds the resource. */
  private static boolean handsOnForClosing(Place reference) {
    Call call = Call.on(reference);
    if (call != null && SingleUse.of(call.path()) == SingleUse.STREAM) {
      return handsOnForClosing(call.path());
    }
    Place user = reference.user();
    Call taking = Call.taking(reference);
    return SingleUse.of(reference) == SingleUse.STREAM
        && ((user.is(Tree.Kind.RETURN) && !user.body().isLambda())
            || (user.isDeclaration() && user.up().is(Tree.Kind.TRY))
            || (taking != null
                && UseAnalysis.at(taking.path()).stream()
                    .anyMatch(use -> use.kind() == Use.CLOSES)));
  }
}
