package dev.iterlint.rules.reuse.fix;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.EffectAnalysis;
import dev.iterlint.effects.Use;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Supertypes;
import dev.iterlint.rules.reuse.OneShot;
import dev.iterlint.rules.reuse.References;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Endless;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Chooses the fixes for a second use. */
public final class ReuseFixes {
  private ReuseFixes() {}

  public static List<Fix> of(Reuse reuse, SourceUnit unit) {
    TreePath subject = reuse.subject(unit);
    if (subject == null) {
      return StoreSourceFix.of(reuse.target().variable(), unit).stream().toList();
    }
    List<Fix> fixes = new ArrayList<>();
    TraversalGroups passes = TraversalGroups.of(reuse, subject, unit);
    if (passes != null) {
      FreshSourceFix.of(reuse, subject, passes, unit).ifPresent(fixes::add);
      if (fixes.isEmpty()
          && reuse.first().kind() != Use.CLOSES
          && reuse.all().stream().noneMatch(use -> use.kind() == Use.WRITES)) {
        CollectOnceFix.of(subject, passes, unit).ifPresent(fixes::add);
      }
    }
    return fixes;
  }

  public static List<Fix> of(Reuse reuse, OneShot source, SourceUnit unit) {
    Optional<Fix> fix = takingInside(source, unit);
    TreePath subject = reuse.subject(unit);
    TreePath stored = source.stored();
    if (fix.isEmpty()
        && stored != null
        && !Supertypes.of(unit).is(source.maker(), Classes.ITERABLE)) {
      return isOnlyUse(stored, unit) && Body.around(source.maker()).equals(reuse.body())
          ? CollectOnceFix.of(stored, TraversalGroups.single(stored), unit).stream().toList()
          : List.of();
    }
    if (fix.isEmpty() && stored != null && Endless.mayBe(stored, unit)) {
      return List.of();
    }
    TraversalGroups passes =
        fix.isPresent() || subject == null ? null : TraversalGroups.of(reuse, subject, unit);
    if (passes != null && subject != null) {
      fix = CollectOnceFix.of(subject, passes, unit);
    }
    return fix
        .or(
            () ->
                StoreSourceFix.of(stored == null ? null : Variables.named(stored.getLeaf()), unit))
        .stream()
        .toList();
  }

  /** Moves the making of the iterator or stream into the function that hands it out. */
  public static Optional<Fix> takingInside(OneShot source, SourceUnit unit) {
    TreePath stored = source.stored();
    if (stored == null) {
      return Optional.empty();
    }
    VarSymbol local = References.local(stored);
    TreePath value = local == null ? stored : unit.variables().onlyValue(local);
    if (value == null
        || (local != null && !isOnlyUse(stored, unit))
        || !FreshSourceFix.canRepeat(value, stored, unit)
        || !Lambdas.canHold(value, unit)
        || takesSnapshot(value)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(unit, stored);
    if (source.maker().getLeaf() instanceof MemberReferenceTree reference) {
      fix.replace(
          reference, "() -> " + fix.operand(value.getLeaf()) + "." + reference.getName() + "()");
    } else {
      fix.replace(stored.getLeaf(), fix.operand(value.getLeaf()));
    }
    if (local != null) {
      fix.delete(value.getParentPath());
    }
    return fix.build("Start afresh for each traversal");
  }

  /** A copy that is taken later would show later changes. */
  private static boolean takesSnapshot(TreePath value) {
    return EffectAnalysis.sitesIn(value).stream()
        .map(Call::at)
        .anyMatch(
            call ->
                call != null
                    && (call.method().isConstructor()
                        || call.name().matches("copyOf|collect|toArray|toList")));
  }

  private static boolean isOnlyUse(TreePath mention, SourceUnit unit) {
    VarSymbol local = References.local(mention);
    // An anonymous iterator that mentions it in hasNext() and next() needs one for both.
    return local != null
        && unit.variables().uses(local).size() == 1
        && !Access.HAS_NEXT.describes(Call.on(mention), unit);
  }
}
