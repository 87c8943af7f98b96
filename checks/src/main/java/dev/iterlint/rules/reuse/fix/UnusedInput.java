package dev.iterlint.rules.reuse.fix;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.effects.Use;
import dev.iterlint.effects.UseAnalysis;
import dev.iterlint.flow.SizeTest;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Access;
import dev.iterlint.model.Change;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.rules.reuse.Reuse;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import javax.lang.model.element.ElementKind;

/** Something else lies unread, and may be what the later use was meant to read. */
final class UnusedInput {
  private UnusedInput() {}

  static boolean existsBeside(Reuse reuse) {
    Place subject = reuse.subject();
    return subject != null
        && subject.unit().index().ofKind(Tree.Kind.VARIABLE).stream()
            .filter(each -> !each.declared().equals(subject.variable()))
            .anyMatch(
                each ->
                    Variables.isField(each.declared())
                        ? isUnreadField(each, subject, reuse)
                        : each.body().equals(reuse.body())
                            && each.precedes(reuse.last())
                            && isUnreadLocal(each, reuse));
  }

  private static boolean isUnreadField(Place declaration, Place subject, Reuse reuse) {
    SourceUnit unit = subject.unit();
    VarSymbol field = declaration.declared();
    Type element = ElementTypes.iterated(field.type, unit);
    return subject.isWithin(declaration.up())
        && (unit.haveSameErasure(field.type, subject.type())
            ? isUnspent(field, reuse)
            : element != null
                && !unit.isA(field.type, Classes.PATH)
                && ElementTypes.of(subject).stream()
                    .anyMatch(own -> unit.haveSameErasure(own, element))
                && unit.uses(field).stream()
                    .allMatch(
                        use ->
                            use.body().equals(subject.body())
                                ? readsNoElement(use) && !use.isOverwritten()
                                : readsNoElement(use) || Change.of(Call.on(use)) != null));
  }

  /** A local that is only filled is as good as unread, but a parameter may be there for that. */
  private static boolean isUnreadLocal(Place declaration, Reuse reuse) {
    SourceUnit unit = declaration.unit();
    VarSymbol local = declaration.declared();
    if (unit.isA(local.type, Classes.BASE_STREAM, Classes.ITERATOR, Classes.ENUMERATION)) {
      return isUnspent(local, reuse);
    }
    if (declaration.up().isForEach()) {
      return reuse.second().site().isWithin(declaration.up().loopBody())
          && unit.uses(local).isEmpty();
    }
    return (local.type.hasTag(TypeTag.ARRAY) || unit.isA(local.type, Classes.ITERABLE, Classes.MAP))
        && !unit.isA(local.type, Classes.PATH)
        && unit.uses(local).stream()
            .allMatch(
                use ->
                    readsNoElement(use)
                        || (local.getKind() != ElementKind.PARAMETER
                            && Change.of(Call.on(use)) == Change.ADDS
                            && use.precedes(reuse.second().site())
                            && !reuse.isRepetition()
                            && requireNonNull(Call.on(use)).path().isDiscarded()));
  }

  private static boolean isUnspent(VarSymbol other, Reuse reuse) {
    SourceUnit unit = reuse.body().unit();
    AccessPath object = Identity.of(other, unit);
    return !object.equals(reuse.target())
        && unit.uses(other).stream()
            .allMatch(use -> readsNoElement(use) || Access.of(Call.on(use)) != null)
        && UseAnalysis.in(reuse.body()).stream()
            .noneMatch(use -> use.kind() == Use.DRAINS && use.target().equals(object));
  }

  private static boolean readsNoElement(Place use) {
    Call call = Call.using(use);
    return TraversalGroups.isNeutral(use)
        || Role.IS_EMPTY.matches(call)
        || SizeTest.measuredBy(call == null ? use.user() : call.path()) != null
        || (call != null && View.of(call) == View.SAME && call.path().isDiscarded());
  }
}
