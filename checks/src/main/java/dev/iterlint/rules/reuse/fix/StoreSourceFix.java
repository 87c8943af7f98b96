package dev.iterlint.rules.reuse.fix;

import static com.google.errorprone.util.ASTHelpers.getType;
import static com.google.errorprone.util.ASTHelpers.isSameType;
import static dev.iterlint.model.Supertypes.isA;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Scopes;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.Supertypes;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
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
    TreePath declaration = unit.index().declaration(field);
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
    FixBuilder fix = new FixBuilder(declaration);
    Buffer buffer = Buffer.of(field.type, fix, unit);
    if (buffer == null
        || Supertypes.of(unit).is(field.type, Classes.ITERABLE)
        || !storeElements(field, declaration, buffer, fix)) {
      return Optional.empty();
    }
    ListMultimap<Body, TreePath> reads = MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (TreePath use : unit.variables().uses(field)) {
      if (!Variables.isOverwritten(use)) {
        reads.put(Body.around(use), use);
      }
    }
    for (Body body : reads.keySet()) {
      if (!reopen(reads.get(body), body, buffer, fix)) {
        return Optional.empty();
      }
    }
    return fix.replace(((VariableTree) declaration.getLeaf()).getType(), buffer.type())
        .build(CollectOnceFix.TITLE);
  }

  private static boolean storeElements(
      VarSymbol field, TreePath declaration, Buffer buffer, FixBuilder fix) {
    SourceUnit unit = SourceUnit.of(declaration);
    for (TreePath write : Iterables.concat(List.of(declaration), unit.variables().writes(field))) {
      TreePath value = Variables.valueOf(write);
      Call maker = Call.at(value);
      if (value == null) {
        continue;
      }
      if (TreePaths.isNull(value)
          || Endless.mayBe(value)
          || !isSameType(getType(value.getLeaf()), field.type, unit.state())
          || (maker != null && !Footprint.isRepeatable(value))) {
        return false;
      }
      String source = fix.operand(value);
      TreePath collection =
          maker != null && Role.GET_ITERATOR.matches(maker) ? maker.receiver() : null;
      if (collection != null && isA(collection, Classes.COLLECTION)) {
        fix.replace(
            value, "new " + fix.type(Classes.ARRAY_LIST) + "<>(" + fix.source(collection) + ")");
      } else if (buffer.fill().isEmpty()) {
        // A stream reads its collection when it runs, which may be long after it was stored.
        if (Variables.namedIn(value).stream()
            .anyMatch(read -> Variables.isField(read) && !read.isStatic())) {
          return false;
        }
        fix.replace(value, buffer.collect().formatted(source));
      } else if (write.getLeaf() instanceof AssignmentTree assignment
          && TreePaths.isStatement(write)) {
        fix.replace(value, buffer.collect())
            .insertAfter(
                write.getParentPath(),
                buffer.fill().formatted(source, fix.source(assignment.getVariable())));
      } else {
        return false;
      }
    }
    return true;
  }

  /** Gives each traversal its own iterator; false if one is meant to go on from another. */
  private static boolean reopen(List<TreePath> reads, Body body, Buffer buffer, FixBuilder fix) {
    AccessPath target = Identity.of(reads.get(0));
    List<Effect<Use>> uses =
        UseAnalysis.in(body).stream().filter(use -> use.target().equals(target)).toList();
    List<TraversalGroups.Group> groups = TraversalGroups.group(reads, uses, null);
    boolean isWhole =
        SingleUse.of(reads.get(0)) == SingleUse.STREAM
            || uses.stream().anyMatch(use -> use.kind() == Use.DRAINS)
            || body.equals(
                Callees.declaredBy(TreePaths.enclosingClass(body.path()), "iterator", body.unit()));
    if (groups == null
        || !isWhole
        || reads.stream().anyMatch(TraversalGroups::isNeutral)
        || uses.stream().anyMatch(use -> use.kind() == Use.WRITES)) {
      return false;
    }
    for (TraversalGroups.Group group : groups) {
      TraversalGroups.restart(
          group, buffer.reopen().formatted(fix.source(group.references().get(0))), false, fix);
    }
    return true;
  }
}
