package dev.iterlint.rules.deref.boxed;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.engine.Finding;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Grade;
import dev.iterlint.flow.Flow;
import dev.iterlint.flow.Node;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Naming;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.TextSink;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.TextUses;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.fix.CallRewrite;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reports the code of a character that is put into text, where the character was meant. */
final class CharacterCodeFinder {

  private CharacterCodeFinder() {}

  /** The places where the codes from one {@code chars()} are run together as decimal numbers. */
  static List<Finding> inText(Call source) {
    List<Finding> findings = new ArrayList<>();
    MethodSymbol method = source.path().body().method();
    if (method != null && Naming.CODES.matches(method.name)) {
      return findings;
    }

    boolean codePoints = CharacterCodes.mayBeCodePoints(source.path());
    for (Place consumer : consumers(source)) {
      consumer.visitAll(
          each -> {
            if (each.isMethodReference()) {
              findings.add(referenceFinding(requireNonNull(Call.at(each)), codePoints));
            } else if (isBareCodeInText(each)) {
              findings.add(valueFinding(each, codePoints));
            }
          });
    }
    findings.removeIf(Objects::isNull);
    return findings;
  }

  /** The whole pipelines or loops that a stream flows into. */
  private static List<Place> consumers(Call source) {
    Call outer = source.isReference() ? Call.taking(source.path()) : source;
    Place end = outer == null ? source.path() : outer.path();
    for (Call next = Call.on(end); next != null; next = Call.on(end)) {
      end = next.path();
    }
    Place user = end.user();
    Call stage = user.isLambda() ? Call.taking(user) : null;
    if (stage != null) {
      return consumers(stage);
    }
    if (user.isDeclaration() || user.isForEach()) {
      return List.of(user.isDeclaration() ? user.up() : user);
    }
    return List.of(end);
  }

  private static @Nullable Finding referenceFinding(Call reference, boolean codePoints) {
    TextSink sink = TextSink.of(reference);
    Operand code =
        sink == TextSink.APPENDS || sink == TextSink.CONVERTS ? Operand.of(reference, 0) : null;
    if (code == null
        || !CharacterCodes.isCode(reference, code)
        || (sink == TextSink.CONVERTS && !isJoinedBare(reference.path()))) {
      return null;
    }
    CallRewrite rewrite = new CallRewrite(reference, gradeAt(reference.path()));
    Optional<Fix> fix =
        Role.APPEND.matches(reference)
            ? rewrite
                .fix()
                .rename(reference, "appendCodePoint")
                .build("Append the character", gradeAt(reference.path()))
            : rewrite.replace(
                code,
                asCharacter(rewrite.primary(code), code.type(), codePoints),
                "Use the character");
    return finding(reference.path(), " is given character codes", fix);
  }

  private static boolean isBareCodeInText(Place value) {
    if (!(value.tree() instanceof ExpressionTree)
        || value.is(Tree.Kind.PARENTHESIZED, Tree.Kind.TYPE_CAST)
        || !TypeFit.of(value.unit()).primitive(value.type()).hasTag(TypeTag.INT)
        || !TextUses.isText(value)
        || CharacterCodes.characters(value) != 1
        || !mentionsStreamedCode(value)) {
      return false;
    }
    Call sink = Call.taking(value);
    Place user = value.user();
    if (sink == null) {
      return user.isBinary()
          ? ("".equals(user.left().constant()) || "".equals(user.right().constant()))
              && isJoinedBare(user)
          : user.tree() instanceof CompoundAssignmentTree && standsAlone(user);
    }
    TextSink kind = TextSink.of(sink);
    return kind == TextSink.CONVERTS
        ? isJoinedBare(sink.path())
        : kind == TextSink.APPENDS && standsAlone(sink.path());
  }

  /** Arithmetic on plain chars that merely stands near a stream is another matter. */
  private static boolean mentionsStreamedCode(Place value) {
    return value.contains(
        each ->
            each.variable() != null
                && !each.type().hasTag(TypeTag.CHAR)
                && CharacterCodes.characters(each) == 1);
  }

  /** Numbers need a separator or a label; without one nobody could read them apart. */
  private static boolean standsAlone(Place append) {
    Call call = Call.at(append);
    if (call != null && (Call.on(append) != null || Call.at(call.receiver()) != null)) {
      return false;
    }
    Place statement = append.statement();
    Place iteration = append.enclosingLoopOrLambda();
    if (iteration == null || statement == null || !statement.isWithin(iteration)) {
      return true;
    }
    // Text in another branch replaces the character; text that may precede or follow frames it.
    Flow flow = Flow.around(append);
    for (Place other : iteration.find(each -> !each.equals(append) && addsText(each))) {
      if (castsSameValue(other, append)
          || followsInIteration(flow, append, other, iteration)
          || followsInIteration(flow, other, append, iteration)) {
        return false;
      }
    }
    return true;
  }

  private static boolean addsText(Place path) {
    return path.isInvocation()
        ? TextSink.of(Call.at(path)) == TextSink.APPENDS
            || TextSink.of(Call.at(path)) == TextSink.PRINTS_LINE
        : path.is(Tree.Kind.PLUS_ASSIGNMENT) && path.isA(Classes.STRING);
  }

  /** Where one branch writes the character, the other means its number. */
  private static boolean castsSameValue(Place other, Place append) {
    Call call = Call.at(append);
    return call != null
        && other.contains(
            each ->
                each.is(Tree.Kind.TYPE_CAST)
                    && each.type().hasTag(TypeTag.CHAR)
                    && Identity.same(each, call.argument(0)));
  }

  private static boolean followsInIteration(Flow flow, Place first, Place second, Place iteration) {
    return flow.after(first.tree())
        .overAllPaths()
        .stoppingAt(node -> node.is(Node.Kind.STEP, iteration.tree()))
        .reaches(flow.nodes(second.tree()));
  }

  /** Whether a stage's strings are joined with nothing between them. */
  private static boolean isJoinedBare(Place text) {
    Place parent = text.user();
    Call stage = Call.taking(parent.isLambda() ? parent : text);
    while (stage != null && !Role.COLLECT.matches(stage) && !Role.REDUCE.matches(stage)) {
      stage = Call.on(stage.path());
      if (StreamOperation.MAPS.matches(stage)) {
        return false;
      }
    }
    Call collector =
        stage == null || Naming.PARSING.matches(Call.taking(stage.path()))
            ? null
            : Call.at(stage.argument(stage.arity() - 1));
    if (Role.CONCAT.matches(collector)) {
      return true;
    }
    return Role.JOINING.matches(collector)
        && (collector.arity() == 0 || "".equals(collector.arguments().get(0).constant()));
  }

  private static Finding valueFinding(Place code, boolean codePoints) {
    FixBuilder fix = new FixBuilder(code);
    Call sink = Call.taking(code);
    if (codePoints && Role.APPEND.matches(sink)) {
      fix.rename(sink, "appendCodePoint");
    } else {
      fix.replace(code, asCharacter(fix.operand(code), code.type(), codePoints));
    }
    return finding(code, " is a character code", fix.build("Use the character", gradeAt(code)));
  }

  /** Digits are meant where the text is parsed, and may be where other code frames them. */
  private static Grade gradeAt(Place code) {
    Place round = code.enclosingLoopOrLambda();
    VarSymbol text =
        Variables.named(
            Call.taking(code) == null ? null : requireNonNull(Call.taking(code)).receiver());
    boolean isParsed =
        code.outermostMember()
            .contains(
                each ->
                    Naming.PARSING.matches(Call.at(each))
                        || Place.isConstant(each, '0')
                        || (each.is(Tree.Kind.NEW_CLASS) && each.isA("java.lang.Number")));
    boolean mayWriteMore =
        round != null
            && round.contains(
                each ->
                    each.isInvocation()
                        && each.isStatement()
                        && !code.isWithin(each)
                        && !addsText(each));
    return Grade.sureIf(
        !isParsed
            && !mayWriteMore
            && (round == null
                || text == null
                || code.unit().uses(text).stream()
                    .noneMatch(use -> use.isWithin(round) && Call.on(use) == null)));
  }

  private static String asCharacter(String code, Type type, boolean codePoint) {
    return codePoint
        ? "new String(Character.toChars(" + code + "))"
        : "(char) " + code + (type.isPrimitive() ? "" : ".intValue()");
  }

  private static Finding finding(Place place, String subject, Optional<Fix> fix) {
    return Finding.about(place, subject + ", so the text gets decimal numbers and not characters")
        .withFix(fix);
  }
}
