package dev.iterlint.rules.deref.boxed.fix;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.Grade;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.boxed.CharacterCodes;
import dev.iterlint.rules.deref.fix.CallRewrite;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.IndexLoop;
import dev.iterlint.traversal.Traversal;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts the given side of a comparison to the number or text that the other side is. */
public final class ConversionFix {
  private static final String TITLE = "Convert before comparing";

  private final Comparison comparison;
  private final Operand given;
  private final SourceUnit unit;
  private final TypeFit fit;
  private final CallRewrite rewrite;

  public ConversionFix(Comparison comparison) {
    this.comparison = comparison;
    this.given = comparison.given();
    this.unit = comparison.unit();
    this.fit = TypeFit.of(unit);
    this.rewrite = new CallRewrite(comparison.call(), Grade.sureIf(isOnlyConversion()));
  }

  public Optional<Fix> fromCode(boolean mayBeCodePoint) {
    String character = "(char) " + unboxed();
    if (!unit.isA(comparison.wanted(), Classes.STRING)) {
      return convert(character, "Character");
    }
    return convert(
        mayBeCodePoint
            ? "new String(Character.toChars(" + rewrite.text(given) + "))"
            : "String.valueOf(" + character + ")",
        null);
  }

  public Optional<Fix> toText() {
    String text =
        given.type().isPrimitive()
            ? "String.valueOf(" + rewrite.text(given) + ")"
            : rewrite.primary(given) + ".toString()";
    return convert(
        given.mayBeNull()
            ? rewrite.fix().type(Classes.OBJECTS) + ".toString(" + rewrite.text(given) + ", null)"
            : text,
        null);
  }

  public Optional<Fix> toFileName() {
    return rewrite.replace(
        given,
        rewrite.primary(given) + ".getFileName().toString()",
        "Compare the name of the file");
  }

  public Optional<Fix> toNumber() {
    Type from = fit.primitive(given.type());
    Type to = fit.primitive(comparison.wanted());
    if (from.hasTag(TypeTag.CHAR) && to.hasTag(TypeTag.INT) && given.constant() == null) {
      // The code of a character is seldom what a collection of numbers holds.
      return given.mayBeNull()
          ? Optional.empty()
          : convert("Character.digit(" + rewrite.text(given) + ", 10)", "Integer")
              .map(fix -> fix.titled("Use the digit's value"));
    }
    return !given.mayBeNull()
        ? convert(converted(from, to), unit.types().boxedClass(to).getSimpleName().toString())
        : Optional.empty();
  }

  public Optional<Fix> fromText() {

    if (unit.isA(comparison.wanted(), Classes.PATH) && !given.mayBeNull()) {
      String factory =
          unit.targetsAtLeast(11)
              ? rewrite.fix().type(Classes.PATH) + ".of("
              : rewrite.fix().type(Classes.PATHS) + ".get(";
      return convert(factory + rewrite.text(given) + ")", null);
    }
    if (fit.primitive(comparison.wanted()).hasTag(TypeTag.CHAR)
        && given.constant() instanceof String letter
        && letter.length() == 1) {
      return convert(unit.state().getConstantExpression(letter.charAt(0)), "Character");
    }
    Place sought = given.path();
    if (unit.isA(comparison.wanted(), Classes.CHAR_SEQUENCE)
        && comparison.asksIfContained()
        && unit.isA(comparison.subject().type(), Classes.COLLECTION)
        && (sought == null || Footprint.seemsRepeatable(sought))) {
      String search = ".stream().anyMatch(" + rewrite.primary(given) + "::contentEquals)";
      return rewrite.replaceCall(rewrite.primary(comparison.subject()) + search, TITLE);
    }
    return Optional.empty();
  }

  /** Whether there is one way to convert the value, and it loses nothing. */
  private boolean isOnlyConversion() {
    Type from = fit.primitive(given.type());
    Type to = fit.primitive(comparison.wanted());
    if (given.mayBeNull() || unit.isA(comparison.wanted(), Classes.PATH)) {
      return false;
    }
    // A sum may have overflowed, or have been meant as a text.
    Place computed = given.path() == null ? null : given.path().definition();
    if (computed != null
        && computed.is(Tree.Kind.PLUS, Tree.Kind.MINUS)
        && computed.children().stream().allMatch(side -> side.constant() == null)) {
      return false;
    }
    if (unit.isA(given.type(), Classes.PATH)) {
      return isOneName();
    }
    if (!from.isNumeric() || !to.isNumeric()) {
      // A character that is compared with a longer text was meant to be looked for in it.
      return !(from.isNumeric()
          && comparison.subject().constant() instanceof String text
          && text.length() != 1);
    }
    // A char may be a digit, a byte may be meant without its sign, and 0.1f is not 0.1.
    boolean widens =
        (from.hasTag(TypeTag.SHORT) || from.hasTag(TypeTag.INT))
            && unit.types().isSubtype(from, to)
            && !to.hasTag(TypeTag.FLOAT);
    boolean mayHaveLostDigits =
        given.path() != null
            && Stream.of(given.path().withCasts(), given.path().definition().withCasts())
                .anyMatch(
                    value ->
                        value.contains(
                            each ->
                                each.is(
                                        Tree.Kind.MULTIPLY,
                                        Tree.Kind.LEFT_SHIFT,
                                        Tree.Kind.DIVIDE,
                                        Tree.Kind.TYPE_CAST)
                                    || Role.INT_VALUE.matches(Call.at(each))));
    boolean mayBePosition =
        comparison.removes() && unit.isA(comparison.subject().type(), Classes.LIST);
    // As a box, 0.0 does not equal -0.0.
    if (!to.isIntegral() && Place.isConstant(given.path(), 0)) {
      return false;
    }
    boolean mayBeDigit = to.hasTag(TypeTag.CHAR) && given.constant() != null;
    return (widens && !mayHaveLostDigits && !mayBePosition && !isIdleIndex() && !storesUnsigned())
        || (staysInRange(to) && given.constant() != null && !mayBeDigit)
        || (to.hasTag(TypeTag.CHAR)
            && CharacterCodes.isCode(comparison.call(), given)
            && !CharacterCodes.mayBeCodePoints(comparison.call().path()));
  }

  /** The index of a loop that never reads its element may stand for that element. */
  private boolean isIdleIndex() {
    Place number = given.path();
    return number != null
        && Traversal.around(number).stream()
            .map(loop -> IndexLoop.at(loop.path()))
            .anyMatch(
                loop ->
                    loop != null
                        && loop.index().equals(number.variable())
                        && loop.elementReads().isEmpty());
  }

  private boolean storesUnsigned() {
    return comparison.storedInSubject().stream()
        .flatMap(
            value ->
                Stream.concat(
                    Stream.of(value),
                    Stream.ofNullable(Callees.body(Call.at(value)))
                        .flatMap(helper -> helper.results().stream())))
        .anyMatch(
            value -> value.bare().is(Tree.Kind.AND) || Naming.UNSIGNED.matches(Call.at(value)));
  }

  /** The text of any other path may be meant whole or by its last name. */
  private boolean isOneName() {
    Place path = given.path();
    Traversal traversal = given.traversalIn(comparison.call());
    return (path != null && Role.FILE_NAME.matches(Call.at(path.definition())))
        || (traversal != null && !traversal.isMapped() && traversal.source().isA(Classes.PATH));
  }

  private String converted(Type from, Type to) {
    boolean isIntLiteral = given.path() != null && given.path().is(Tree.Kind.INT_LITERAL);
    if (isIntLiteral
        && to.hasTag(TypeTag.LONG)
        && given.constant() instanceof Integer value
        && value >= 0) {
      return rewrite.text(given) + "L";
    }
    return given.type().isPrimitive() || from.hasTag(TypeTag.CHAR) || to.hasTag(TypeTag.CHAR)
        ? "(" + to.tsym.name + ") " + unboxed()
        : rewrite.primary(given) + "." + to.tsym.name + "Value()";
  }

  private String unboxed() {
    Type primitive = fit.primitive(given.type());
    return rewrite.primary(given)
        + (given.type().isPrimitive() ? "" : "." + primitive.tsym.name + "Value()");
  }

  /** A constant that fits, or arithmetic that only Java's promotion to int has made wider. */
  private boolean staysInRange(Type to) {
    if (given.constant() instanceof Number constant) {
      long value = constant.longValue();
      return value == constant.doubleValue()
          && value == (int) value
          && (to.hasTag(TypeTag.FLOAT) || to.getTag().checkRange((int) value));
    }
    Place value = given.path() == null ? null : given.path().definition();
    return value != null
        && given.type().hasTag(TypeTag.INT)
        && value.isBinary()
        && value.children().stream()
            .anyMatch(side -> fit.primitive(side.type()).hasTag(to.getTag()));
  }

  /** Boxes a primitive by hand where it would be a receiver, or select {@code remove(int)}. */
  private Optional<Fix> convert(String value, @Nullable String box) {
    boolean selectsPosition =
        comparison.removes()
            && unit.isA(comparison.subject().type(), Classes.LIST)
            && !"Long".equals(box)
            && !"Double".equals(box)
            && !"Float".equals(box);
    boolean boxes = box != null && (given.position() == Operand.RECEIVER || selectsPosition);
    return rewrite.replace(given, boxes ? box + ".valueOf(" + value + ")" : value, TITLE);
  }
}
