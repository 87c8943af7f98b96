package dev.iterlint.rules.reuse.fix;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.CallSites;
import dev.iterlint.effects.Use;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.model.Access;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Copying;
import dev.iterlint.model.Role;
import dev.iterlint.rules.reuse.OneShot;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.Endless;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Chooses the fixes for a second use. */
public final class ReuseFixes {
  private ReuseFixes() {}

  public static List<Fix> of(Reuse reuse) {
    Place subject = reuse.subject();
    if (subject == null) {
      return StoreSourceFix.of(reuse.target().variable(), reuse.body().unit()).stream().toList();
    }
    List<Fix> fixes = new ArrayList<>();
    TraversalGroups groups = TraversalGroups.of(reuse, subject);
    if (groups != null) {
      FreshSourceFix.of(reuse, subject, groups).ifPresent(fixes::add);
      if (fixes.isEmpty()
          && reuse.first().kind() != Use.CLOSES
          && reuse.all().stream().noneMatch(use -> use.kind() == Use.WRITES)) {
        CollectOnceFix.of(subject, groups).ifPresent(fixes::add);
      }
    }
    return fixes;
  }

  public static List<Fix> of(Reuse reuse, OneShot source) {
    Optional<Fix> fix = takingInside(source);
    Place subject = reuse.subject();
    Place stored = source.stored();
    if (fix.isEmpty() && stored != null && !source.maker().isA(Classes.ITERABLE)) {
      return isOnlyUse(stored) && source.maker().body().equals(reuse.body())
          ? CollectOnceFix.of(stored, TraversalGroups.single(stored)).stream().toList()
          : List.of();
    }
    if (fix.isEmpty() && stored != null && Endless.mayBe(stored)) {
      return List.of();
    }
    TraversalGroups groups =
        fix.isPresent() || subject == null ? null : TraversalGroups.of(reuse, subject);
    if (groups != null && subject != null) {
      fix = CollectOnceFix.of(subject, groups);
    }
    return fix.or(() -> StoreSourceFix.of(Variables.named(stored), reuse.body().unit())).stream()
        .toList();
  }

  /** Moves the making of the iterator or stream into the function that hands it out. */
  public static Optional<Fix> takingInside(OneShot source) {
    Place stored = source.stored();
    if (stored == null) {
      return Optional.empty();
    }
    VarSymbol local = stored.local();
    Place value = local == null ? stored : stored.unit().onlyValue(local);
    if (value == null
        || (local != null && !isOnlyUse(stored))
        || !FreshSourceFix.canRepeat(value, stored)
        || !Lambdas.canHold(value)
        || takesSnapshot(value)) {
      return Optional.empty();
    }
    FixBuilder fix = new FixBuilder(stored);
    if (source.maker().tree() instanceof MemberReferenceTree reference) {
      fix.replace(reference, "() -> " + fix.operand(value) + "." + reference.getName() + "()");
    } else {
      fix.replace(stored, fix.operand(value));
    }
    if (local != null) {
      fix.delete(value.up());
    }
    return fix.build("Start afresh for each traversal", Grade.SURE);
  }

  /** A copy that is taken later would show later changes. */
  private static boolean takesSnapshot(Place value) {
    for (Place site : CallSites.within(value)) {
      Call call = Call.at(site);
      if (site.is(Tree.Kind.NEW_CLASS)
          || Copying.of(call) != null
          || Role.COLLECT.matches(call)
          || Copying.OF_STREAM.lookup(call) != null) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOnlyUse(Place reference) {
    VarSymbol local = reference.local();
    // An anonymous iterator that uses it in hasNext() and next() needs one for both.
    return local != null
        && reference.unit().uses(local).size() == 1
        && !Access.HAS_NEXT.matches(Call.on(reference));
  }
}
