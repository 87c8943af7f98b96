package dev.iterlint.rules.deref.boxed;

import com.sun.source.tree.Tree;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.identity.Dependencies;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.ValueSteps;
import dev.iterlint.identity.ValueSteps.Via;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.boxed.quiet.AnnouncedIdentity;
import dev.iterlint.rules.deref.boxed.quiet.FastPath;
import dev.iterlint.rules.deref.boxed.quiet.OneOfItsOwn;
import dev.iterlint.rules.deref.boxed.quiet.PooledValues;
import dev.iterlint.rules.deref.boxed.quiet.SharedInstances;
import dev.iterlint.rules.deref.boxed.quiet.UnchangedResult;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Traversal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds boxed or String elements that are compared with {@code ==} or {@code !=}. */
final class IdentityComparisonFinder {
  private IdentityComparisonFinder() {}

  static @Nullable Finding at(Place test) {
    Place left = test.left();
    Place right = test.right();
    if (!(IterationCode.isElement(left) || IterationCode.isElement(right))
        || UnchangedResult.applies(left, right)
        || OneOfItsOwn.applies(test)
        || PooledValues.applies(left, right)
        || SharedInstances.applies(left, right)
        || FastPath.applies(test)
        || AnnouncedIdentity.applies(test)) {
      return null;
    }
    FixBuilder fix = new FixBuilder(test);
    String comparison =
        right.isLiteral() || left.isLiteral()
            ? (right.isLiteral() ? "%2$s.equals(%1$s)" : "%s.equals(%s)")
            : fix.type(Classes.OBJECTS) + ".equals(%s, %s)";
    boolean isNegated = test.user().is(Tree.Kind.LOGICAL_COMPLEMENT);
    String negation = test.is(Tree.Kind.EQUAL_TO) != isNegated ? "" : "!";
    fix.replace(
        isNegated ? test.user() : test,
        negation + comparison.formatted(fix.source(left), fix.source(right)));
    String problem =
        " asks whether two %s objects are one, so equal values can count as different; use equals()"
            .formatted(TypeFit.name(left.type(), test.unit()));
    return Finding.about(test, problem)
        .withFix(
            fix.build(
                "Compare the values",
                Grade.sureIf(
                    !mayBeOneOfThem(left, right)
                        && !mayBeOneOfThem(right, left)
                        && !isGivenCertainObject(left)
                        && !isGivenCertainObject(right)
                        && !hasTwoZeros(left))));
  }

  /**
   * A value that was picked from the traversed collection beforehand may stand for that one
   * element.
   */
  private static boolean mayBeOneOfThem(Place element, Place other) {
    Traversal traversal = Traversal.thatBinds(element);
    Place source = traversal == null ? null : traversal.collection();
    return traversal != null
        && source != null
        && Dependencies.of(other, other.outermostMember()).stream()
            .anyMatch(
                use ->
                    !use.isWithin(traversal.path())
                        && use.variable() != null
                        && source.variables().contains(use.variable()));
  }

  /** Who passes or stores a new object, or one of a list, may mean that very one. */
  private static boolean isGivenCertainObject(Place value) {
    boolean isField = value.variable() != null && value.local() == null;
    return Stream.concat(
            ValueSteps.from(value, Via.ARGUMENT).stream(),
            isField ? ValueSteps.from(value, Via.ASSIGNMENT).stream() : Stream.empty())
        .map(Place::definition)
        .anyMatch(
            given ->
                (given.is(Tree.Kind.NEW_CLASS) && given.holder() != null)
                    || Role.AT_POSITION.matches(Call.at(given))
                    || isPassedBesideItsCollection(given));
  }

  private static boolean isPassedBesideItsCollection(Place argument) {
    Traversal traversal = Traversal.thatBinds(argument);
    Call call = Call.taking(argument);
    return traversal != null
        && call != null
        && call.arguments().stream()
            .anyMatch(other -> Identity.same(other, traversal.collection()));
  }

  /** {@code equals} tells 0.0 from -0.0, which the numbers themselves do not. */
  private static boolean hasTwoZeros(Place value) {
    return value.isA("java.lang.Double", "java.lang.Float");
  }
}
