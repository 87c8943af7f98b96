package dev.iterlint.rules.reuse.fix;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Layout;
import dev.iterlint.fix.Scopes;
import dev.iterlint.identity.Identity;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.proof.Footprint;
import dev.iterlint.proof.Ownership;
import dev.iterlint.rules.reuse.OneShot;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Pipeline;
import java.util.List;

/**
 * The expression that made an iterator or stream, and whether evaluating it at another time gives
 * the same.
 */
record Source(Place value) {

  private static final int LONGEST_REPEATED = 80;

  /** Whether it can be written at a place, and as far as names tell only reads. */
  boolean canStandAt(Place place) {
    Call maker = Call.at(value);
    return maker != null
        && Identity.isMadeBy(value)
        && keepsItsType(maker)
        && !value.contains(path -> path.variable() != null && OneShot.of(path) != null)
        && Footprint.seemsRepeatable(value)
        && (place.isWithin(value) || !Scopes.clashes(value, place))
        && (place.body().equals(value.body())
            ? Lambdas.throwsNothingChecked(value)
            : Lambdas.canHold(value));
  }

  /**
   * Whether it is proved to give, up to a place, the very same elements or equal ones that never
   * change.
   */
  boolean givesSameElementsUntil(Place last) {
    Footprint own = Footprint.presumed(value);
    Footprint meanwhile = footprintUntil(last);
    return Footprint.isRepeatable(value)
        && !value.contains(Source::mayWorkOnlyOnce)
        && !isSeenToChangeUntil(last)
        && !meanwhile.exposesReadsOf(own, last)
        && (!own.makesMutableObjects()
            || ElementTypes.of(value).stream().anyMatch(Purity::isDeeplyValue));
  }

  boolean isSeenToChangeUntil(Place last) {
    return Footprint.presumed(value).readsChangesOf(footprintUntil(last), value);
  }

  /**
   * Whether what it reads lazily is changed up to a place; with {@code byUnseenCode}, whether it
   * may be.
   */
  boolean changesWhileRead(Place last, boolean byUnseenCode) {
    Call opener = Call.at(value);
    Place stream = StreamOperation.ESCAPES.matches(opener) ? Call.receiverAt(value) : null;
    Pipeline pipeline = Pipeline.endingAt(requireNonNullElse(stream, value));
    Place collection =
        stream == null && SingleUse.of(value) == SingleUse.CURSOR && opener != null
            ? opener.subject()
            : pipeline.source();
    Footprint meanwhile = footprintUntil(last);
    Footprint functions =
        Footprint.presumed(
            Lists.transform(pipeline.stages(), Pipeline.Stage::call).stream()
                .flatMap(stage -> stage.arguments().stream())
                .map(Place::constantDefinition)
                .toList(),
            null,
            value.unit());
    if (functions.readsChangesOf(meanwhile, value)
        || (byUnseenCode && meanwhile.exposesReadsOf(functions, last))) {
      return true;
    }
    return collection != null
        && (meanwhile.isSeenToChange(Ownership.of(collection), last)
            || (byUnseenCode && meanwhile.exposes(Ownership.of(collection), last)));
  }

  /** Whether it reads well when it is written a second time. */
  boolean isShort() {
    return !Layout.isMultiline(value)
        && value.source().length() <= LONGEST_REPEATED
        && Layout.commentsIn(value).isEmpty();
  }

  /** Data that is written twice has to be kept in step. */
  boolean listsData() {
    return Call.allIn(value).stream()
        .anyMatch(call -> Role.LIST_OF.matches(call) && call.arguments().size() > 1);
  }

  private Footprint footprintUntil(Place last) {
    return Footprint.presumed(Scopes.statementsBetween(value, last), value, value.unit());
  }

  /** An {@code Iterable} from elsewhere need not give a second iterator. */
  private static boolean mayWorkOnlyOnce(Place part) {
    Call call = Call.at(part);
    return part.namesValue()
        && part.isA(Classes.ITERABLE)
        && !part.isA(Classes.COLLECTION, Classes.PATH)
        && (call == null || !Classes.isLibrary(call.method()));
  }

  /** Without the variable's type as a target, a generic call may infer another element type. */
  boolean keepsItsType(Call maker) {
    Type type = value.type();
    VarSymbol variable = value.up().written();
    if (variable == null) {
      return true;
    }
    if (type.isRaw() && !variable.type.isRaw()) {
      return false;
    }
    if (maker.method().getTypeParameters().isEmpty() || type.getTypeArguments().isEmpty()) {
      return true;
    }
    Type element = type.getTypeArguments().get(0);
    for (Place argument : maker.arguments()) {
      for (Type given : typesGivenBy(argument)) {
        if (maker.unit().haveSameErasure(maker.unit().types().boxedTypeOrType(given), element)
            && element.getTypeArguments().isEmpty()) {
          return true;
        }
      }
    }
    return !maker.arguments().isEmpty()
        && element.isFinal()
        && element.getTypeArguments().isEmpty();
  }

  private static List<Type> typesGivenBy(Place argument) {
    Type type = argument.type();
    if (argument.isLambda()) {
      return Lists.transform(Body.resultsOf(argument), Place::type);
    }
    Call call = Call.at(argument);
    if (call != null && call.isReference()) {
      return List.of(call.resultType());
    }
    return type instanceof Type.ArrayType array
        ? List.of(array.elemtype)
        : type.getTypeArguments().isEmpty() ? List.of(type) : type.getTypeArguments();
  }
}
