package dev.iterlint.rules.deref.holder;

import com.sun.tools.javac.code.Type;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.flow.Guard;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.program.Callees;
import dev.iterlint.rules.deref.holder.quiet.NullTestIsMeant;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import org.jspecify.annotations.Nullable;

/** A filter that is meant to drop empty Optionals from a stream, and tests them for null. */
final class NullFilterFinder {
  private NullFilterFinder() {}

  static @Nullable Finding at(Place predicate) {
    Call filter = Call.taking(predicate);
    if (!StreamOperation.SELECTS.matches(filter)
        || !isNullTest(predicate.bare())
        || NullTestIsMeant.applies(filter)) {
      return null;
    }
    Type optional = filter.path().type().getTypeArguments().get(0);
    FixBuilder fix = new FixBuilder(predicate);
    fix.replace(predicate, fix.type(optional.tsym.getQualifiedName().toString()) + "::isPresent");
    return Finding.about(
            predicate,
            " lets every Optional through, because an empty one is not null; test isPresent()")
        .withFix(
            fix.build(
                "Keep the Optionals that are present",
                Grade.sureIf(getsNoNull(filter) && needsContent(Call.on(filter.path())))));
  }

  /** Whether the next stage counts the Optionals, or would fail on an empty one. */
  private static boolean needsContent(@Nullable Call next) {
    return next != null
        && (Role.COUNT.matches(next)
            || next.arguments().stream()
                .flatMap(function -> Call.allIn(function).stream())
                .anyMatch(Access.CONTENT::matches));
  }

  /** Whether the stage ahead makes each Optional, so that the test for null can go. */
  private static boolean getsNoNull(Call filter) {
    Call maker = Call.at(filter.receiver());
    Place function = maker != null && Role.MAP_EACH.matches(maker) ? maker.argument(0) : null;
    return function != null
        && Body.resultsOrSelf(function).stream().allMatch(NullFilterFinder::isNewOptional);
  }

  private static boolean isNewOptional(Place value) {
    Body helper = value.isMethodReference() ? Callees.body(Call.at(value)) : null;
    if (helper != null) {
      return helper.results().stream().allMatch(NullFilterFinder::isNewOptional);
    }
    Origins origins = Origins.of(value);
    return !origins.sources().isEmpty()
        && origins.sources().stream()
            .map(Call::at)
            .allMatch(
                call ->
                    call != null
                        && Classes.isLibrary(call.method())
                        && Classes.isOptional(call.resultType().tsym));
  }

  private static boolean isNullTest(Place function) {
    Body lambda = Body.lambdaAt(function);
    if (lambda == null) {
      return Role.NON_NULL.matches(Call.at(function));
    }
    if (lambda.results().size() != 1 || lambda.code().statements().size() != 1) {
      return false;
    }
    Guard result = Guard.holding(lambda.results().get(0));
    Call call = Call.at(result.test());
    Place tested = Role.NON_NULL.matches(call) ? call.argument(0) : result.nonNullOperand();
    return lambda.parameters().contains(Variables.named(tested));
  }
}
