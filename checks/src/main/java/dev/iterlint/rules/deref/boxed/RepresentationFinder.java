package dev.iterlint.rules.deref.boxed;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Fix;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.boxed.fix.ConversionFix;
import dev.iterlint.rules.deref.quiet.KnownString;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Traversal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reports a comparison between two ways of holding the same number or the same text. */
final class RepresentationFinder {
  private RepresentationFinder() {}

  static @Nullable Finding finding(Comparison comparison) {
    if (!IterationCode.includes(comparison)) {
      return null;
    }
    SourceUnit unit = comparison.unit();
    TypeFit fit = TypeFit.of(unit);
    for (Comparison way : comparison.bothWays()) {
      boolean wantsString = unit.isA(way.wanted(), Classes.STRING);
      if ((wantsString || fit.primitive(way.wanted()).hasTag(TypeTag.CHAR))
          && CharacterCodes.isCode(way.call(), way.given())) {
        return way.finding(
            "it is a character's code, so cast it to char",
            new ConversionFix(way).fromCode(CharacterCodes.mayBeCodePoints(way.call().path())));
      }
      if (wantsString
          && fit.isText(way.given().type())
          && !unit.isA(way.given().type(), Classes.STRING)) {
        return ofOtherText(way);
      }
    }
    Type given = fit.primitive(comparison.given().type());
    Type wanted = fit.primitive(comparison.wanted());
    Finding byPosition =
        given.isNumeric() && wanted.isNumeric() && fit.isPositionForElement(comparison)
            ? RemoveOverloadFinder.amongNumbers(comparison.call())
            : null;
    if (byPosition != null) {
      return byPosition;
    }
    if (given.isNumeric() && wanted.isNumeric()) {
      return ofNumbers(comparison, given, wanted);
    }
    if (fit.isPositionForElement(comparison)) {
      return RemoveOverloadFinder.amongObjects(comparison);
    }
    return unit.isA(comparison.given().type(), Classes.STRING) && !wanted.hasTag(TypeTag.INT)
        ? comparison.finding("convert one side", new ConversionFix(comparison).fromText())
        : null;
  }

  private static @Nullable Finding ofOtherText(Comparison way) {
    Operand text = way.given();
    if (way.unit().isA(text.type(), Classes.PATH)
        && !text.mayBeNull()
        && isListedFile(text, way.call())) {
      return way.finding(
          "compare the text of the path or of its getFileName()",
          new ConversionFix(way).toFileName());
    }
    Optional<Fix> fix = new ConversionFix(way).toText();
    if (!TypeFit.of(way.unit()).isCharSequence(text.type())) {
      return way.finding("convert it to a String", fix);
    }
    String outcome =
        "is, unless it is a String, never " + (way.isEquality() ? "equal to" : "found");
    return KnownString.applies(text, way.call())
        ? null
        : Finding.at(way.call().path(), way.describe(outcome) + "; convert it to a String")
            .withFix(fix);
  }

  /** A directory listing gives whole paths, where the strings are as likely to be bare names. */
  private static boolean isListedFile(Operand path, Call call) {
    Traversal traversal = path.traversalIn(call);
    return traversal != null
        && !traversal.isMapped()
        && Call.allIn(traversal.source().definition()).stream().anyMatch(Role.LIST_FILES::matches);
  }

  private static Finding ofNumbers(Comparison comparison, Type given, Type wanted) {
    // An equality is repaired on its narrower side, which loses nothing.
    boolean flips =
        comparison.isEquality()
            && comparison.unit().types().isSubtype(wanted, given)
            && comparison.given().constant() == null;
    Comparison way = flips ? comparison.bothWays().get(1) : comparison;
    return way.finding(
        "boxes of different classes are unequal whatever their values, so convert it to "
            + (flips ? given : wanted).tsym.name,
        new ConversionFix(way).toNumber());
  }
}
