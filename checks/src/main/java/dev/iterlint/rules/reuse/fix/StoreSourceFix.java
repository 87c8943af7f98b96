package dev.iterlint.rules.reuse.fix;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Scopes;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Endless;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Repairs a field that holds an iterator or stream by keeping the elements there instead. */
final class StoreSourceFix {
  private StoreSourceFix() {}

  static Optional<Fix> of(@Nullable VarSymbol field, SourceUnit unit) {
    Place declaration = unit.declaration(field);
    if (field == null
        || declaration == null
        || !Variables.isField(field)
        || field.owner.getKind() == ElementKind.RECORD
        || !(field.isPrivate()
            || field.owner.isPrivate()
            || field.owner.isDirectlyOrIndirectlyLocal())
        || !Rebinding.of(unit).isPermanent(AccessPath.variable(field))
        || Scopes.sharesDeclaration(declaration)) {
      return Optional.empty();
    }
    Place initial = unit.variables().onlyAssigned(field);
    // A stream reads its collection when it runs, which may be long after it was stored.
    if (initial != null
        && SingleUse.of(initial) == SingleUse.STREAM
        && initial.variables().stream().anyMatch(Variables::isField)) {
      return SupplierFix.of(field, initial, Grade.SUGGESTED);
    }
    FixBuilder fix = new FixBuilder(declaration);
    Buffer buffer = Buffer.of(field.type, fix, unit);
    if (buffer == null
        || unit.isA(field.type, Classes.ITERABLE)
        || !storeElements(field, declaration, buffer, fix)) {
      return Optional.empty();
    }
    ListMultimap<Body, Place> reads = MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (Place use : unit.uses(field)) {
      if (!use.isOverwritten()) {
        reads.put(use.body(), use);
      }
    }
    for (Body body : reads.keySet()) {
      if (!reopen(reads.get(body), body, buffer, fix)) {
        return Optional.empty();
      }
    }
    return fix.replace(((VariableTree) declaration.tree()).getType(), buffer.type())
        .build(CollectOnceFix.TITLE, Grade.SUGGESTED);
  }

  private static boolean storeElements(
      VarSymbol field, Place declaration, Buffer buffer, FixBuilder fix) {
    SourceUnit unit = declaration.unit();
    for (Place write : Iterables.concat(List.of(declaration), unit.writes(field))) {
      Place value = write.storedValue();

      if (value == null) {
        continue;
      }
      if (value.isNull()
          || Endless.mayBe(value)
          || !unit.haveSameErasure(value.type(), field.type)
          || (Call.at(value) != null && !Footprint.seemsRepeatable(value))) {
        return false;
      }
      String source = fix.operand(value);
      Place collection = Role.GET_ITERATOR.receiverAt(value);
      if (collection != null && collection.isA(Classes.COLLECTION)) {
        fix.replace(
            value, "new " + fix.type(Classes.ARRAY_LIST) + "<>(" + fix.source(collection) + ")");
      } else if (buffer.fill().isEmpty()) {
        if (value.variables().stream().anyMatch(Variables::isField)) {
          return false;
        }
        buffer.collectInPlace(value, /* isHandedOut= */ true, fix);
      } else if (write.tree() instanceof AssignmentTree assignment && write.isStatement()) {
        fix.replace(value, buffer.collect())
            .insertAfter(
                write.up(), buffer.fill().formatted(source, fix.source(assignment.getVariable())));
      } else {
        return false;
      }
    }
    return true;
  }

  /** Gives each traversal its own iterator; false if one is meant to go on from another. */
  private static boolean reopen(List<Place> reads, Body body, Buffer buffer, FixBuilder fix) {
    AccessPath target = Identity.of(reads.get(0));
    List<Effect<Use>> uses =
        UseAnalysis.in(body).stream().filter(use -> use.target().equals(target)).toList();
    List<TraversalGroups.Group> groups = TraversalGroups.group(reads, uses, null);
    boolean isWhole =
        SingleUse.of(reads.get(0)) == SingleUse.STREAM
            || uses.stream().anyMatch(use -> use.kind() == Use.DRAINS)
            || body.equals(
                Callees.declaredBy(body.path().enclosingClass(), "iterator", body.unit()));
    if (groups == null
        || !isWhole
        || reads.stream().anyMatch(TraversalGroups::isNeutral)
        || uses.stream().anyMatch(use -> use.kind() == Use.WRITES)) {
      return false;
    }
    for (TraversalGroups.Group group : groups) {
      String name = fix.source(group.references().get(0));
      if (group.statement() != null || !buffer.readDirectly(group.start(), name, fix)) {
        TraversalGroups.restart(group, buffer.reopen().formatted(name), false, fix);
      }
    }
    return true;
  }
}
