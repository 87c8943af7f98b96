package dev.iterlint.rules.deref.boxed;

import static com.google.errorprone.util.ASTHelpers.getType;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Fix;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Role;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.Expressions;
import dev.iterlint.rules.deref.IterationCode;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.fix.CallRewrite;
import dev.iterlint.rules.deref.quiet.KnownString;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Supertypes;
import dev.iterlint.traversal.Traversal;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A comparison between two ways of holding the same number or the same text. */
public final class RepresentationFinder {
  private static final String TITLE = "Convert before comparing";

  private final SourceUnit unit;
  private final TypeFit fit;
  private final Supertypes supertypes;
  private final CallRewrite rewrite;

  private RepresentationFinder(Call call) {
    this.unit = call.unit();
    this.fit = TypeFit.of(call.unit());
    this.supertypes = Supertypes.of(call.unit());
    this.rewrite = new CallRewrite(call);
  }

  /** Whether two types that do not fit are both numbers, or are a String and other text. */
  public static boolean differs(Type one, Type other, SourceUnit unit) {
    TypeFit fit = TypeFit.of(unit);
    Supertypes supertypes = Supertypes.of(unit);
    return (fit.primitive(one).isNumeric() && fit.primitive(other).isNumeric())
        || (supertypes.is(one, Classes.STRING) && isOtherText(other, unit))
        || (supertypes.is(other, Classes.STRING) && isOtherText(one, unit))
        || (supertypes.is(other, Classes.STRING) && fit.primitive(one).hasTag(TypeTag.INT));
  }

  private static boolean isOtherText(Type type, SourceUnit unit) {
    return Supertypes.of(unit).is(type, Classes.CHAR_SEQUENCE, Classes.PATH)
        || TypeFit.of(unit).primitive(type).hasTag(TypeTag.CHAR);
  }

  static Optional<Finding> finding(Comparison comparison) {
    return IterationCode.includes(comparison)
        ? new RepresentationFinder(comparison.call()).explain(comparison)
        : Optional.empty();
  }

  private Optional<Finding> explain(Comparison comparison) {
    for (Comparison way : comparison.bothWays()) {
      boolean wantsText = supertypes.is(way.wanted(), Classes.STRING);
      if ((wantsText || fit.primitive(way.wanted()).hasTag(TypeTag.CHAR))
          && CharacterCodeFinder.isCode(way.call(), way.given())) {
        String character = "(char) " + unboxed(way.given());
        String text =
            CharacterCodeFinder.mayBeCodePoints(way.call().path())
                ? "new String(Character.toChars(" + rewrite.text(way.given()) + "))"
                : "String.valueOf(" + character + ")";
        return report(
            way,
            "it is a character's code, so cast it to char",
            convert(way, wantsText ? text : character, wantsText ? null : "Character"));
      }
      if (wantsText
          && isOtherText(way.given().type(), unit)
          && !supertypes.is(way.given().type(), Classes.STRING)) {
        return asString(way);
      }
    }
    Type given = fit.primitive(comparison.given().type());
    Type wanted = fit.primitive(comparison.wanted());
    if (given.isNumeric() && wanted.isNumeric()) {
      return asNumber(comparison, given, wanted);
    }
    if (fit.isPositionForElement(comparison)) {
      return RemoveOverloadFinder.amongObjects(comparison);
    }
    return supertypes.is(comparison.given().type(), Classes.STRING)
            && !given.isNumeric()
            && !wanted.hasTag(TypeTag.INT)
        ? report(comparison, "convert one side", fromString(comparison))
        : Optional.empty();
  }

  private Optional<Finding> asString(Comparison way) {
    Operand text = way.given();
    boolean isCharSequence = fit.isCharSequence(text.type());
    if (isCharSequence && KnownString.applies(text, way.call())) {
      return Optional.empty();
    }
    Optional<Fix> fix;
    if (Expressions.mayBeNull(text.path(), unit)) {
      fix = Optional.empty();
    } else if (text.type().isPrimitive()) {
      fix = convert(way, "String.valueOf(" + rewrite.text(text) + ")", null);
    } else if (supertypes.is(text.type(), Classes.PATH) && isListedFile(text, way.call())) {
      return report(way, "compare the text of the path or of its getFileName()", Optional.empty());
    } else {
      fix = convert(way, rewrite.primary(text) + ".toString()", null);
    }
    if (!isCharSequence) {
      return report(way, "convert it to a String", fix);
    }
    String problem =
        way.describe(
            way.isEquality()
                ? "is, unless it is a String, never equal to"
                : "is, unless it is a String, never found");
    return Optional.of(
        Finding.at(way.call().path(), problem + "; convert it to a String").withFix(fix));
  }

  /** A directory listing gives whole paths, where the strings are as likely to be bare names. */
  private boolean isListedFile(Operand path, Call call) {
    Traversal traversal = path.traversalIn(call);
    return traversal != null
        && !traversal.isMapped()
        && Call.allIn(traversal.source().definition()).stream().anyMatch(Role.LIST_FILES::matches);
  }

  private Optional<Fix> fromString(Comparison comparison) {
    Operand text = comparison.given();
    if (supertypes.is(comparison.wanted(), Classes.PATH)
        && !Expressions.mayBeNull(text.path(), unit)) {
      String factory =
          unit.targetsAtLeast(11)
              ? rewrite.fix().type(Classes.PATH) + ".of("
              : rewrite.fix().type(Classes.PATHS) + ".get(";
      return convert(comparison, factory + rewrite.text(text) + ")", null);
    }
    if (fit.primitive(comparison.wanted()).hasTag(TypeTag.CHAR)
        && text.constant() instanceof String letter
        && letter.length() == 1) {
      return convert(comparison, unit.state().getConstantExpression(letter.charAt(0)), "Character");
    }
    Place sought = text.path();
    if (supertypes.is(comparison.wanted(), Classes.CHAR_SEQUENCE)
        && comparison.asksIfContained()
        && (sought == null || Footprint.isRepeatable(sought))) {
      return rewrite.replaceCall(
          rewrite.primary(comparison.subject())
              + ".stream().anyMatch("
              + rewrite.primary(text)
              + "::contentEquals)",
          TITLE);
    }
    return Optional.empty();
  }

  private Optional<Finding> asNumber(Comparison comparison, Type given, Type wanted) {
    // An equality is repaired on its narrower side, which loses nothing.
    boolean flips =
        comparison.isEquality()
            && unit.types().isSubtype(wanted, given)
            && comparison.given().constant() == null;
    Comparison way = flips ? comparison.bothWays().get(1) : comparison;
    Type from = flips ? wanted : given;
    Type to = flips ? given : wanted;
    Operand number = way.given();
    String box = unit.types().boxedClass(to).getSimpleName().toString();
    Optional<Fix> fix = Optional.empty();
    if (!Expressions.mayBeNull(number.path(), unit)
        && (unit.types().isSubtype(from, to) || staysInRange(number, to))) {
      fix = convert(way, converted(number, from, to), box);
    }
    return report(
        way,
        "boxes of different classes are unequal whatever their values, so convert it to "
            + to.tsym.name,
        fix);
  }

  private String converted(Operand number, Type from, Type to) {
    boolean isIntLiteral = number.path() != null && number.path().kind() == Tree.Kind.INT_LITERAL;
    if (isIntLiteral
        && to.hasTag(TypeTag.LONG)
        && number.constant() instanceof Integer value
        && value >= 0) {
      return rewrite.text(number) + "L";
    }
    return number.type().isPrimitive() || from.hasTag(TypeTag.CHAR) || to.hasTag(TypeTag.CHAR)
        ? "(" + to.tsym.name + ") " + unboxed(number)
        : rewrite.primary(number) + "." + to.tsym.name + "Value()";
  }

  private String unboxed(Operand number) {
    Type primitive = fit.primitive(number.type());
    return rewrite.primary(number)
        + (number.type().isPrimitive() ? "" : "." + primitive.tsym.name + "Value()");
  }

  /** A constant that fits, or arithmetic that only Java's promotion to int has made wider. */
  private boolean staysInRange(Operand number, Type to) {
    if (number.constant() instanceof Number constant) {
      long value = constant.longValue();
      return value == constant.doubleValue()
          && value == (int) value
          && (to.hasTag(TypeTag.FLOAT) || to.getTag().checkRange((int) value));
    }
    Place value = number.path() == null ? null : number.path().definition();
    return value != null
        && number.type().hasTag(TypeTag.INT)
        && value.tree() instanceof BinaryTree arithmetic
        && Stream.of(arithmetic.getLeftOperand(), arithmetic.getRightOperand())
            .anyMatch(
                operand -> fit.primitive(requireNonNull(getType(operand))).hasTag(to.getTag()));
  }

  /** Boxes a primitive by hand where it would be a receiver, or select {@code remove(int)}. */
  private Optional<Fix> convert(Comparison way, String value, @Nullable String box) {
    boolean selectsPosition =
        way.removes()
            && supertypes.is(way.subject().type(), Classes.LIST)
            && !"Long".equals(box)
            && !"Double".equals(box)
            && !"Float".equals(box);
    boolean boxes = box != null && (way.given().position() == Operand.RECEIVER || selectsPosition);
    return rewrite.replace(way.given(), boxes ? box + ".valueOf(" + value + ")" : value, TITLE);
  }

  private static Optional<Finding> report(Comparison way, String advice, Optional<Fix> fix) {
    return Optional.of(way.finding(advice, fix));
  }
}
