package dev.iterlint.rules.reuse;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.rules.reuse.quiet.ExpectedFailure;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import java.util.ArrayList;
import java.util.List;

/** The uses in a body, grouped by the object that several of them could share. */
final class UsesByObject {
  private UsesByObject() {}

  static ListMultimap<AccessPath, Effect<Use>> in(Body body) {
    List<Effect<Use>> uses = new ArrayList<>(UseAnalysis.in(body));
    for (Place result : body.results()) {
      if (SingleUse.of(result) != null) {
        Use use =
            body.isLambda() && Role.FLAT_MAP.matches(Call.taking(body.path()))
                ? Use.SPENDS
                : Use.RETURNS;
        uses.add(Effect.direct(use, Identity.of(result), List.of(), result.bare()));
      }
    }
    for (Place statement : body.find(each -> each.is(Tree.Kind.TRY))) {
      for (Place resource : statement.children(((TryTree) statement.tree()).getResources())) {
        Place value = requireNonNullElse(resource.storedValue(), resource);
        if (SingleUse.of(value) == SingleUse.STREAM) {
          uses.add(Effect.direct(Use.CLOSES, Identity.of(value), List.of(), resource));
        }
      }
    }
    ListMultimap<AccessPath, Effect<Use>> byTarget =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (Effect<Use> use : uses) {
      if (!isMadeWithin(use.target(), use.site())
          && !isChosenInHelper(use)
          && !ExpectedFailure.isStubbing(use)) {
        byTarget.put(use.target(), use);
      }
    }
    return byTarget;
  }

  /** Whether each run of a helper makes the object anew, or picks it by a key of its own. */
  private static boolean isChosenInHelper(Effect<Use> use) {
    return !use.isDirect()
        && (use.target().links().stream()
                .map(AccessPath.Link::key)
                .anyMatch(key -> key != null && key.root().kind() == AccessPath.Kind.RESULT)
            || use.causes().stream()
                .anyMatch(step -> isMadeWithin(step.target(), step.site().body().path())));
  }

  static boolean isMadeWithin(AccessPath target, Place code) {
    // A for loop may declare the iterator that it runs over, and its body may use that again.
    return !code.is(Tree.Kind.FOR_LOOP)
        && target.links().stream()
            .map(AccessPath.Link::site)
            .anyMatch(
                site ->
                    site != null
                        && code.start() <= code.unit().start(site)
                        && code.unit().end(site) <= code.end());
  }
}
