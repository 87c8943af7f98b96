package dev.iterlint.rules.deref.holder;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.identity.Dependencies;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Content;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Purity;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;

/** Whether the one content whose type fits is the only thing that can have been meant. */
final class MeantContent {
  private MeantContent() {}

  static boolean mayBePosition(Comparison way) {
    return way.removes()
        && way.unit().isA(way.subject().type(), Classes.LIST)
        && TypeFit.of(way.unit()).primitive(way.wanted()).hasTag(TypeTag.INT);
  }

  /**
   * What the file stores of such holders in the searched collection shows what to look up; failing
   * that, the types do.
   */
  static boolean isEvident(Content content, Comparison way) {
    Type holder = way.given().type();
    List<Place> stored =
        way.storedInSubject().stream()
            .filter(
                value ->
                    Stream.concat(
                            Stream.of(value),
                            Dependencies.of(value, value.outermostMember()).stream())
                        .anyMatch(
                            part ->
                                part.contains(
                                    each -> way.unit().haveSameErasure(each.type(), holder))))
            .toList();
    Place given = way.given().path();
    // A supplier that was asked already may give another value the next time.
    if (given != null
        && given.isA(Classes.SUPPLIER)
        && Call.allIn(given.body().code()).stream()
            .anyMatch(
                call ->
                    call.path().precedes(given)
                        && Identity.same(given, call.receiver())
                        && content.isGivenBy(call))) {
      return false;
    }
    return stored.isEmpty()
        ? !mayBeDeeperIn(holder, way.wanted(), way.unit())
        : stored.stream().map(Call::at).allMatch(read -> read != null && content.isGivenBy(read));
  }

  /** A record's constructor or factory may change what it is given. */
  static boolean mayNormalize(Type holder, SourceUnit unit) {
    Place declaration = unit.declaration(holder.tsym);
    return holder.tsym.getKind() == ElementKind.RECORD
        && (declaration == null
            || declaration.contains(
                each ->
                    each.isWrite()
                        || (each.is(Tree.Kind.NEW_CLASS) && each.type().tsym.equals(holder.tsym))));
  }

  /** Whether another part of a holder may be, hold or have a member of the wanted type too. */
  static boolean mayBeDeeperIn(Type holder, Type wanted, SourceUnit unit) {
    TypeFit fit = TypeFit.of(unit);
    return hasOwnMethodFor(holder, wanted, unit)
        || Content.of(holder, unit).stream()
            .map(Content::type)
            .filter(part -> !fit.fitsExactly(part, wanted))
            .anyMatch(
                part ->
                    fit.fits(part, wanted)
                        || (fit.primitive(part).isNumeric() && fit.primitive(wanted).isNumeric())
                        || fit.contains(part, wanted)
                        || (part.tsym.isEnum() && Classes.is(wanted, Classes.STRING))
                        || memberTypes(part).anyMatch(member -> fit.fitsExactly(member, wanted)));
  }

  private static boolean hasOwnMethodFor(Type holder, Type wanted, SourceUnit unit) {
    List<Content> contents = Content.of(holder, unit);
    return holder.tsym.getKind() == ElementKind.RECORD
        && holder.tsym.getEnclosedElements().stream()
            .anyMatch(
                member ->
                    member instanceof MethodSymbol method
                        && !method.isStatic()
                        && method.params().isEmpty()
                        && !Purity.IMPLICIT_METHODS.contains(method.name.toString())
                        && contents.stream()
                            .noneMatch(content -> method.name.contentEquals(content.accessor()))
                        && TypeFit.of(unit).fitsExactly(method.getReturnType(), wanted));
  }

  private static Stream<Type> memberTypes(Type type) {
    return type.hasTag(TypeTag.CLASS)
        ? type.tsym.getEnclosedElements().stream()
            .filter(
                member ->
                    !member.isStatic()
                        && !(member.isPrivate() && Classes.isLibrary(type.tsym))
                        && (Variables.isField(member)
                            || (member instanceof MethodSymbol
                                && Naming.GETTER.matches(member.name))))
            .map(member -> Variables.isField(member) ? member.type : member.type.getReturnType())
        : Stream.empty();
  }
}
