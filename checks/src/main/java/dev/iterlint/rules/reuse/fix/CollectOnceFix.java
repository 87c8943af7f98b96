package dev.iterlint.rules.reuse.fix;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Nouns;
import dev.iterlint.fix.Scopes;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.reuse.References;
import dev.iterlint.rules.reuse.Reuse;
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
final class CollectOnceFix {
  static final String TITLE = "Collect the elements once, which holds them all in memory";

  private CollectOnceFix() {}

  /** {@code isEvident} says that a second pass over the same elements is what was meant. */
  static Optional<Fix> of(Place subject, TraversalGroups groups, Reuse reuse, boolean isEvident) {
    List<Place> references = groups.references();
    Place anchor = anchor(subject, groups);
    if (anchor == null
        || staysInRepetition(anchor, reuse)
        || callsOtherConstructor(anchor)
        || !isSteadyFrom(anchor, subject, references)
        || Endless.mayBe(subject)
        || !references.stream().allMatch(CollectOnceFix::acceptsReplacement)) {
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
    Place value = buffer.fill().isEmpty() ? valueJustAhead(subject, anchor, references) : null;
    boolean hasList = isCollectedBy(anchor, references.get(0));
    String name;
    if (hasList) {
      name = anchor.declared().name.toString();
    } else if (value != null) {
      name = subject.source();
      buffer.collectInPlace(
          value,
          references.stream().anyMatch(each -> Role.TO_LIST.matches(Call.on(each))),
          fix.retype(value.up(), buffer::type));
    } else {
      String noun = Nouns.allOf(subject);
      name = fix.freshName(noun, Nouns.compound("all", noun));
      String source = fix.operand(subject);
      fix.insertBefore(
          anchor, buffer.type() + " " + name + " = " + buffer.collect().formatted(source) + ";");
      if (!buffer.fill().isEmpty()) {
        fix.insertBefore(anchor, buffer.fill().formatted(source, name));
      }
    }
    for (TraversalGroups.Group group : Iterables.skip(groups.list(), hasList ? 1 : 0)) {
      if (group.statement() != null || !buffer.readDirectly(group.start(), name, fix)) {
        TraversalGroups.restart(group, buffer.reopen().formatted(name), /* mayAssign= */ true, fix);
      }
    }
    return fix.build(
        TITLE,
        Grade.sureIf(
            isEvident
                && !isSeeded(subject, groups, reuse)
                && keepsClosing(references)
                && EagerReading.goesUnnoticed(subject, anchor, reuse)));
  }

  /** The value of a local stream that can hold the elements itself, and so keep its name. */
  private static @Nullable Place valueJustAhead(
      Place subject, Place anchor, List<Place> references) {
    VarSymbol local = subject.local();
    Place value = subject.unit().onlyValue(local);
    if (local == null
        || value == null
        || SingleUse.of(subject) != SingleUse.STREAM
        || !value.isInvocation()
        || !anchor.up().isBlock()
        || !value.up().up().equals(anchor.up())
        || Scopes.sharesDeclaration(value.up())
        || Nouns.namesItsKind(local)
        || !references.containsAll(subject.unit().uses(local))
        || !new Source(value).keepsItsType(requireNonNull(Call.at(value)))) {
      return null;
    }
    return anchor.up().statements().stream()
            .filter(each -> value.precedes(each) && each.precedes(anchor))
            .allMatch(each -> each.isDeclaration() && Footprint.isRepeatable(each))
        ? value
        : null;
  }

  /**
   * An element that was read ahead, and has a part in the first pass, may belong to the later ones
   * too.
   */
  private static boolean isSeeded(Place subject, TraversalGroups groups, Reuse reuse) {
    Place pass = reuse.first().site();
    return groups.startsLate()
        && References.like(subject, reuse.body()).stream()
            .filter(early -> early.precedes(pass))
            .map(Call::on)
            .filter(Access.NEXT::matches)
            .anyMatch(
                step -> {
                  VarSymbol header = step.path().holder();
                  return !step.path().isStatement()
                      && (header == null
                          || !subject.unit().uses(header).stream().allMatch(pass::precedes));
                });
  }

  /** Whether a statement keeps the stream's elements in a list already, which nobody can change. */
  private static boolean isCollectedBy(Place statement, Place reference) {
    Place value =
        statement.isDeclaration() && statement.up().isBlock()
            ? statement.unit().onlyValue(statement.declared())
            : null;
    return value != null
        && reference.equals(Role.TO_LIST.receiverAt(value))
        && statement.unit().types().isSameType(statement.declared().type, value.type());
  }

  /**
   * A stream that may hold a resource must not reach other code, which may be there to close it.
   */
  static boolean keepsClosing(List<Place> references) {
    return references.stream()
        .allMatch(
            reference -> {
              Place end = reference;
              for (Call next = Call.on(end);
                  next != null && SingleUse.of(end) == SingleUse.STREAM;
                  next = Call.on(end)) {
                end = next.path();
              }
              Call taker = Call.taking(end);
              return SingleUse.of(end) != SingleUse.STREAM
                  || holdsNoResource(reference)
                  || end.user().isLambda()
                  || (taker != null
                      && !taker.isConstructor()
                      && Callees.body(taker) != null
                      && (taker.path().type().isPrimitiveOrVoid()
                          || Purity.isValue(taker.path().type())
                          || taker.path().isA(Classes.COLLECTION, Classes.MAP)));
            });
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

  private static boolean staysInRepetition(Place anchor, Reuse reuse) {
    Place loop = anchor.enclosingLoopOrLambda();
    return reuse.isRepetition()
        && loop != null
        && loop.equals(reuse.first().site().enclosingLoopOrLambda());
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
        || (Footprint.seemsRepeatable(subject)
            && !Rebinding.happensIn(anchor.body(), Identity.of(subject)));
  }

  /** A list can replace a special {@code Iterable} only where any {@code Iterable} will do. */
  static boolean acceptsReplacement(Place reference) {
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
