package dev.iterlint.rules.mutation.fix;

import static java.util.stream.Collectors.joining;

import com.google.errorprone.util.Reachability;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import dev.iterlint.effects.Effect;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Scopes;
import dev.iterlint.flow.JumpTargets;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.rules.mutation.Conflict;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import java.util.Optional;

/** Notes the changes while the traversal runs, and makes them when it is over. */
final class DeferFix {
  private static final String TITLE = "Make the changes afterwards";

  private DeferFix() {}

  static Optional<Fix> of(Conflict conflict) {
    Traversal traversal = conflict.traversal();
    Place whole =
        conflict.kind() == Conflict.Kind.ITERATOR && traversal != null
            ? traversal.path()
            : conflict.opening();
    Place statement = whole.isLoop() ? whole : whole.statement();
    List<Place> sites = conflict.sites().stream().distinct().toList();
    if (statement == null
        || !(statement.isLoop() || statement.is(Tree.Kind.EXPRESSION_STATEMENT, Tree.Kind.VARIABLE))
        || !JumpTargets.leaving(statement).isEmpty()
        || (statement.isLoop()
            && !Reachability.canCompleteNormally((StatementTree) statement.tree()))
        || LoopChanges.of(conflict).countPositions()
        || LoopChanges.of(conflict).updateValuesAhead()
        || !sites.stream()
            .allMatch(
                site -> site.isWithin(whole) && site.isStatement() && !site.isMethodReference())
        || conflict.changes().stream().anyMatch(change -> change.target().hasView(View.CURSOR))) {
      return Optional.empty();
    }
    return sites.size() == 1 && conflict.first().isDirect()
        ? inBulk(conflict.first(), statement).or(() -> asTasks(sites, statement))
        : asTasks(sites, statement);
  }

  /** One plain {@code add}, {@code put} or {@code remove} has a bulk form. */
  private static Optional<Fix> inBulk(Effect<Change> change, Place statement) {
    Call call = change.call();
    Place target = call.receiver();
    boolean isPut = Role.PUT.matches(call);
    boolean isSingle =
        call.arity() == 1
            && call.isDeclaredIn(Classes.COLLECTION)
            && (Role.ADD.matches(call) || Role.REMOVE.matches(call));
    if (target == null
        || target.variable() == null
        || Scopes.clashes(target, statement)
        || !(isPut || isSingle)
        || ElementTypes.of(target).isEmpty()) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(statement);
    String name = fix.freshName(change.kind().removes() ? "toRemove" : "toAdd");
    String types = ElementTypes.of(target).stream().map(fix::type).collect(joining(", ", "<", ">"));
    fix.insertBefore(
        statement,
        "%s%s %s = new %s<>();"
            .formatted(
                fix.type(isPut ? Classes.MAP : Classes.LIST),
                types,
                name,
                fix.type(isPut ? Classes.LINKED_HASH_MAP : Classes.ARRAY_LIST)));
    fix.replace(call.select(), name + (isPut ? ".put" : ".add"));
    return fix.insertAfter(
            statement, "%s.%sAll(%s);".formatted(fix.source(target), call.name(), name))
        .build(TITLE, Grade.SUGGESTED);
  }

  private static Optional<Fix> asTasks(List<Place> sites, Place statement) {
    if (!sites.stream().allMatch(Lambdas::canHold)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(statement);
    String name = fix.freshName("changes");
    fix.insertBefore(
        statement,
        "%s<Runnable> %s = new %s<>();"
            .formatted(fix.type(Classes.LIST), name, fix.type(Classes.ARRAY_LIST)));
    sites.forEach(site -> fix.wrap(site, name + ".add(() -> ", ")"));
    return fix.insertAfter(statement, name + ".forEach(Runnable::run);")
        .build(TITLE, Grade.SUGGESTED);
  }
}
