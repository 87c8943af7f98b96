package dev.iterlint.rules.deref.holder;

import static java.util.stream.Collectors.joining;

import com.google.errorprone.util.ASTHelpers;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.Grade;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Content;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Purity;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.fix.CallRewrite;
import dev.iterlint.rules.deref.holder.fix.CompareContentFix;
import dev.iterlint.rules.deref.holder.fix.RemoveCurrentFix;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Reports a holder that is compared with something of its content's type, or the reverse. */
final class HolderMismatchFinder {
  private HolderMismatchFinder() {}

  static Finding of(Comparison comparison) {
    Optional<Fix> removal = RemoveCurrentFix.of(comparison);
    if (removal.isPresent()) {
      String advice = "; remove the current element through the traversal";
      return Finding.at(comparison.call().path(), comparison.describe() + advice).withFix(removal);
    }
    Place holder = needlesslyUnwrapped(comparison);
    if (holder != null) {
      CallRewrite rewrite = new CallRewrite(comparison.call(), Grade.SUGGESTED);
      return comparison.finding(
          holder.quote() + " itself was meant",
          rewrite.replace(comparison.given(), rewrite.fix().source(holder), "Drop the accessor"));
    }
    TypeFit fit = TypeFit.of(comparison.unit());

    for (Comparison way : comparison.bothWays()) {
      List<Content> contents = fit.contentsFitting(way.given().type(), way.wanted());
      if (!contents.isEmpty()) {
        String meant =
            switch (contents.get(0).kind()) {
              case CURSOR -> "the element that it gives";
              case OPTIONAL -> "its content";
              case PART, NULLABLE, AWAITED -> "its " + accessors(contents);
            };
        return way.finding(
            "use " + meant,
            forEach(
                contents,
                way.given().mayBeNull() || mayBePosition(way) || !isEvident(contents.get(0), way),
                comparison,
                (fix, content) -> fix.unwrap(way, content)));
      }
    }
    List<Content> contents = fit.contentsFitting(comparison.wanted(), comparison.given().type());
    return comparison.finding(
        "compare it with their " + accessors(contents),
        forEach(
            contents,
            mayBeDeeperIn(comparison.wanted(), comparison.given().type(), comparison.unit())
                || hasOwnConstructor(comparison.wanted(), comparison.unit())
                || (comparison.removes()
                    && !comparison
                        .unit()
                        .isA(comparison.wanted(), Classes.ENTRY, Classes.OPTIONAL)),
            comparison,
            CompareContentFix::searchContents));
  }

  /** A fix for each content that fits, which is sure if there is just one and no other doubt. */
  private static List<Fix> forEach(
      List<Content> contents,
      boolean isInDoubt,
      Comparison comparison,
      BiFunction<CompareContentFix, Content, Optional<Fix>> repair) {
    Grade grade = Grade.sureIf(contents.size() == 1 && !isInDoubt);
    return Fix.best(
        contents.stream()
            .map(
                content ->
                    repair
                        .apply(new CompareContentFix(comparison, grade), content)
                        .map(
                            fix ->
                                contents.size() == 1
                                    ? fix
                                    : fix.titled("Use " + content.accessor() + "()"))));
  }

  private static boolean mayBePosition(Comparison way) {
    return way.removes()
        && way.unit().isA(way.subject().type(), Classes.LIST)
        && TypeFit.of(way.unit()).primitive(way.wanted()).hasTag(TypeTag.INT);
  }

  /**
   * What the file stores of such holders in the searched collection shows what to look up; failing
   * that, the types do.
   */
  private static boolean isEvident(Content content, Comparison way) {
    Type holder = way.given().type();
    List<Place> stored =
        way.storedInSubject().stream()
            .filter(
                value ->
                    value.variables().stream()
                        .anyMatch(each -> way.unit().haveSameErasure(each.type, holder)))
            .toList();
    return stored.isEmpty()
        ? !mayBeDeeperIn(holder, way.wanted(), way.unit())
        : stored.stream().map(Call::at).allMatch(read -> read != null && content.isGivenBy(read));
  }

  /** A record's constructor may change what it is given. */
  private static boolean hasOwnConstructor(Type holder, SourceUnit unit) {
    return holder.tsym.getKind() == ElementKind.RECORD
        && ASTHelpers.getConstructors((ClassSymbol) holder.tsym).stream()
            .map(unit::declaration)
            .anyMatch(constructor -> constructor != null && constructor.contains(Place::isWrite));
  }

  /** Whether another part of a holder may be, hold or have a member of the wanted type too. */
  private static boolean mayBeDeeperIn(Type holder, Type wanted, SourceUnit unit) {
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

  private static String accessors(List<Content> contents) {
    return contents.stream().map(content -> content.accessor() + "()").collect(joining(" or "));
  }

  /** For {@code entry.getKey()} among entries, {@code entry}. */
  private static @Nullable Place needlesslyUnwrapped(Comparison lookup) {
    Call accessor = Call.at(lookup.given().path());
    Place holder = accessor == null || accessor.arity() > 0 ? null : accessor.receiver();
    return accessor != null
            && holder != null
            && !lookup.isEquality()
            && TypeFit.of(lookup.unit()).fitsExactly(holder.type(), lookup.wanted())
            && Content.of(holder.type(), lookup.unit()).stream()
                .anyMatch(
                    content -> content.kind() != Content.Kind.CURSOR && content.isGivenBy(accessor))
        ? holder
        : null;
  }
}
