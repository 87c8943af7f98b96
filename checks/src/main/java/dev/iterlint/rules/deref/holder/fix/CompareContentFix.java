package dev.iterlint.rules.deref.holder.fix;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.fix.Fix;
import dev.iterlint.fix.Grade;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Nouns;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Content;
import dev.iterlint.model.Lookup;
import dev.iterlint.model.Role;
import dev.iterlint.model.View;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.deref.Comparison;
import dev.iterlint.rules.deref.Operand;
import dev.iterlint.rules.deref.TypeFit;
import dev.iterlint.rules.deref.fix.CallRewrite;
import dev.iterlint.rules.deref.holder.NextResult;
import dev.iterlint.rules.deref.holder.OptionalPresence;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Repairs a comparison between a holder and something of its content's type. */
public final class CompareContentFix {
  private static final String TITLE = "Compare the content";

  private final Comparison comparison;
  private final SourceUnit unit;
  private final CallRewrite rewrite;

  public CompareContentFix(Comparison comparison, Grade grade) {
    this.comparison = comparison;
    this.unit = comparison.unit();
    this.rewrite = new CallRewrite(comparison.call(), grade);
  }

  public Optional<Fix> unwrap(Comparison way, Content content) {
    Operand holder = way.given();
    if (!holder.isEditable() || (holder.mayBeNull() && content.kind() == Content.Kind.CURSOR)) {
      return Optional.empty();
    }
    String value = rewrite.primary(holder) + "." + content.accessor() + "()";
    return switch (content.kind()) {
      case PART, NULLABLE -> compareContent(way, content, value);
      case AWAITED -> canAwait(content) ? compareContent(way, content, value) : Optional.empty();
      case CURSOR ->
          Optional.ofNullable(holder.path())
              .flatMap(iterator -> NextResult.of(iterator, content))
              .flatMap(
                  element ->
                      new CompareContentFix(comparison, element.grade())
                          .compareContent(way, content, element.text()));
      case OPTIONAL ->
          OptionalPresence.isKnown(holder.path() == null ? way.call().path() : holder.path())
              ? compareContent(way, content, value)
              : compareIfPresent(way, content);
    };
  }

  private Optional<Fix> compareContent(Comparison way, Content content, String value) {
    Operand holder = way.given();
    Operand other = way.subject();
    boolean isPlainEquality = way.isEquality() && !way.forwarded();
    if (isPlainEquality && content.type().isPrimitive() && other.type().isPrimitive()) {
      return holder.position() < other.position()
          ? rewrite.replaceByOperator(value, rewrite.primary(other), TITLE)
          : rewrite.replaceByOperator(rewrite.primary(other), value, TITLE);
    }
    if (!TypeFit.of(unit).fits(content.type(), way.wanted())) {
      return Optional.empty();
    }
    if (holder.position() == Operand.RECEIVER
        && (content.type().isPrimitive() || content.kind() == Content.Kind.NULLABLE)) {
      return rewrite.replaceCall(objectsEquals(value, rewrite.text(other)), TITLE);
    }
    // An unboxed content would turn remove(Object) into remove(int).
    boolean needsBox =
        content.type().isPrimitive()
            && unit.types().isSubtype(content.type(), unit.state().getSymtab().intType)
            && way.removes()
            && unit.isA(other.type(), Classes.LIST);
    return rewrite.replace(
        holder,
        needsBox
            ? unit.types().boxedClass(content.type()).getSimpleName() + ".valueOf(" + value + ")"
            : value,
        TITLE);
  }

  /** An empty Optional matches nothing, and many collections throw when they are asked for null. */
  private Optional<Fix> compareIfPresent(Comparison way, Content content) {
    Operand holder = way.given();
    Operand other = way.subject();
    if (way.isEquality() && other.position() == Operand.RECEIVER && !content.type().isPrimitive()) {
      return rewrite.replace(holder, rewrite.primary(holder) + ".orElse(null)", TITLE);
    }
    if (way.isEquality() && !way.forwarded() && other.position() != Operand.RECEIVER) {
      return content.type().isPrimitive() && !other.type().isPrimitive()
          ? Optional.empty()
          : rewrite.replace(other, wrapped(other, holder.type()), "Compare with an Optional");
    }
    Place container = other.path();
    Call call = way.call();
    if (content.type().isPrimitive()
        || container == null
        || !Footprint.seemsRepeatable(container)) {
      return Optional.empty();
    }
    String function;
    if (call.arity() == 1 && other.position() == Operand.RECEIVER) {
      function = rewrite.primary(other) + "::" + call.name();
    } else if (!call.isReference() && canDeferOthers(holder)) {
      String name = rewrite.fix().freshName("value");
      function = name + " -> " + rewrite.callWith(holder, call.name(), name);
    } else {
      return Optional.empty();
    }
    String use = useOfOptional(function);
    return use == null
        ? Optional.empty()
        : rewrite.replaceCall(rewrite.primary(holder) + use, TITLE);
  }

  private boolean canDeferOthers(Operand holder) {
    Call call = comparison.call();
    return call.method().getThrownTypes().isEmpty()
        && call.operands().stream()
            .allMatch(
                operand -> call.indexOf(operand) == holder.position() || Lambdas.canDefer(operand));
  }

  /** Calls on an Optional that give what the lookup would, for a content that is not found. */
  private @Nullable String useOfOptional(String lookup) {
    Call call = comparison.call();
    Type result = call.resultType();
    if (call.path().isStatement()) {
      return ".ifPresent(" + lookup + ")";
    }
    if (result.hasTag(TypeTag.BOOLEAN) && !comparison.forwarded()) {
      return ".filter(" + lookup + ").isPresent()";
    }
    Place fallback = Role.GET_OR_DEFAULT.matches(call) ? call.argument(1) : null;
    String missing;
    if (comparison.forwarded()) {
      return null;
    } else if (fallback != null) {
      missing = rewrite.fix().source(fallback);
    } else if (result.hasTag(TypeTag.INT)) {
      missing = Role.FREQUENCY.matches(call) ? "0" : "-1";
    } else if (result.hasTag(TypeTag.TYPEVAR)) {
      missing = "null";
    } else {
      return null;
    }
    Place user = call.path().user();
    boolean mindsBox =
        result.isPrimitive()
            && (user.is(Tree.Kind.TYPE_CAST)
                || user.isEqualityTest()
                || Call.taking(call.path()) != null
                || (user.isDeclaration() && unit.hasImplicitType(user.declared())));
    return ".map(" + lookup + ").orElse(" + missing + ")" + (mindsBox ? ".intValue()" : "");
  }

  private String wrapped(Operand value, Type optional) {
    String type =
        ASTHelpers.getUpperBound(optional, unit.types()).tsym.getQualifiedName().toString();
    boolean neverNull =
        value.type().isPrimitive() || value.constant() != null || !type.equals(Classes.OPTIONAL);
    return rewrite.fix().type(type)
        + (neverNull ? ".of(" : ".ofNullable(")
        + rewrite.text(value)
        + ")";
  }

  /** Whether the exceptions of {@code Future.get()} are caught or declared at the comparison. */
  private boolean canAwait(Content content) {
    Place place = comparison.call().path();
    Body body = place.body();
    List<Type> handled = new ArrayList<>();
    for (Place each = place; each.tree() != body.tree(); each = each.up()) {
      if (each.up().tree() instanceof TryTree attempt && attempt.getBlock() == each.tree()) {
        for (CatchTree handler : attempt.getCatches()) {
          Tree caught = handler.getParameter().getType();
          (caught instanceof UnionTypeTree union ? union.getTypeAlternatives() : List.of(caught))
              .forEach(type -> handled.add(getType(type)));
        }
      }
    }
    MethodSymbol method = body.method();
    handled.addAll(method == null ? List.of() : method.getThrownTypes());
    return !comparison.call().isReference()
        && content.thrown().stream()
            .allMatch(
                thrown -> handled.stream().anyMatch(type -> unit.isErasedSubtype(thrown, type)));
  }

  /** The repair where a bare content is looked up among holders. */
  public Optional<Fix> searchContents(Content content) {
    Operand value = comparison.given();
    Operand holders = comparison.subject();
    if (content.kind() == Content.Kind.OPTIONAL) {
      return rewrite.replace(value, wrapped(value, comparison.wanted()), "Look up an Optional");
    }
    boolean removes = comparison.removes();
    if (comparison.kind() != Lookup.ELEMENT
        || !(removes || comparison.asksIfContained())
        || content.kind() == Content.Kind.CURSOR
        || content.kind() == Content.Kind.AWAITED
        || !TypeFit.of(unit).fits(content.type(), value.type())) {
      return Optional.empty();
    }
    Place map =
        View.of(Call.at(holders.path())) == View.ENTRIES ? Call.receiverAt(holders.path()) : null;

    if (map != null && map.isA(Classes.MAP)) {
      String part = content.isKey() ? ".keySet()" : ".values()";
      return rewrite.replace(holders, rewrite.fix().source(map) + part, TITLE);
    }
    if (value.path() != null && !Lambdas.canDefer(value.path())) {
      return Optional.empty();
    }
    String name = rewrite.fix().freshName(Nouns.oneOf(holders.path(), comparison.wanted()), "held");
    String test =
        name + " -> " + objectsEquals(name + "." + content.accessor() + "()", rewrite.text(value));
    String all = rewrite.primary(holders);
    if (!removes) {
      return rewrite.replaceCall(all + ".stream().anyMatch(" + test + ")", TITLE);
    }
    // remove() takes one element, where removeIf() would take all that match.
    Place collection = holders.path();
    return comparison.call().path().isDiscarded()
            && collection != null
            && Footprint.seemsRepeatable(collection)
        ? rewrite.replaceCall(
            all + ".stream().filter(" + test + ").findFirst().ifPresent(" + all + "::remove)",
            "Remove the first match")
        : Optional.empty();
  }

  private String objectsEquals(String left, String right) {
    return rewrite.fix().type(Classes.OBJECTS) + ".equals(" + left + ", " + right + ")";
  }
}
