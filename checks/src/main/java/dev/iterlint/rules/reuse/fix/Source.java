package dev.iterlint.rules.reuse.fix;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.effects.ChangeAnalysis;
import dev.iterlint.fix.Lambdas;
import dev.iterlint.fix.Layout;
import dev.iterlint.fix.Scopes;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Rebinding;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.Purity;
import dev.iterlint.model.Role;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.View;
import dev.iterlint.program.Callees;
import dev.iterlint.proof.Footprint;
import dev.iterlint.proof.Ownership;
import dev.iterlint.rules.reuse.OneShot;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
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

  /** Whether it is proved to give the very same elements again, or equal ones that never change. */
  boolean givesSameElements() {
    return Footprint.isRepeatable(value)
        && !mayChange()
        && (!Footprint.presumed(value).makesMutableObjects()
            || ElementTypes.of(value).stream().anyMatch(Purity::isDeeplyValue));
  }

  /** Whether it reads well when it is written a second time. */
  boolean isShort() {
    return !Layout.isMultiline(value)
        && value.source().length() <= LONGEST_REPEATED
        && Layout.commentsIn(value).isEmpty();
  }

  /**
   * Whether a variable that it reads, or the collection in one, may change after it was evaluated.
   */
  boolean mayChange() {
    return value.contains(this::mayChange) || changesThroughHelper(value);
  }

  /** Whether it reads something lazily that may change before all of it has been read. */
  boolean mayChangeWhileRead() {
    Call opener = Call.at(value);
    Place stream = StreamOperation.ESCAPES.matches(opener) ? Call.receiverAt(value) : null;
    Pipeline pipeline = Pipeline.endingAt(requireNonNullElse(stream, value));
    Place collection =
        stream == null && SingleUse.of(value) == SingleUse.CURSOR && opener != null
            ? opener.subject()
            : pipeline.source();
    List<Place> lazy = value.find(Place::isFunction);
    if (collection != null
        && !(Ownership.of(collection).isFresh() && Ownership.of(collection).variable() == null)) {
      lazy.add(collection);
    }
    return lazy.stream()
        .anyMatch(part -> part.contains(this::mayChange) || changesThroughHelper(part));
  }

  /** A helper in the value may read what the rest of the body, or a helper of that, changes. */
  private boolean changesThroughHelper(Place part) {
    List<Place> helpers = part.find(each -> Callees.body(Call.at(each)) != null);
    Place statement = value.statement();
    return statement != null
        && helpers.stream()
            .map(Footprint::presumed)
            .anyMatch(
                helper ->
                    statement.up().children().stream()
                        .filter(statement::precedes)
                        .anyMatch(
                            later -> helper.readsChangesOf(Footprint.presumed(later), later)));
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

  private boolean mayChange(Place reference) {
    SourceUnit unit = reference.unit();
    VarSymbol variable = reference.variable();
    if (variable == null || Variables.isDeclaredIn(variable, value)) {
      return false;
    }
    Body body = value.body();
    int made = value.end();
    AccessPath source = Identity.of(reference);
    if (Variables.isField(variable) && Rebinding.happensIn(body, source)) {
      return true;
    }
    for (Place use : unit.uses(variable)) {
      if (use.start() > made && use.isWithin(body.tree()) && mayChangeAt(use, variable)) {
        return true;
      }
    }
    return ChangeAnalysis.in(body).stream()
        .anyMatch(
            change ->
                change.target().startsWith(source.backing())
                    && !change.target().hasView(View.CURSOR)
                    && change.site().start() > made);
  }

  private static boolean mayChangeAt(Place use, VarSymbol variable) {
    Place place =
        use.user().isArrayAccess() && use.user().qualifier().equals(use) ? use.user() : use;
    if (Variables.targetOf(place.user().tree()) == place.tree()) {
      return true;
    }
    Call call = Call.using(use);
    if (call == null
        || use.unit().types().unboxedTypeOrType(variable.type).isPrimitive()
        || use.isA(Classes.STRING)) {
      return false;
    }
    boolean isOnlyRead =
        call.indexOf(use) >= 0
            && !call.isStatic()
            && Classes.isLibrary(call.method())
            && !Role.TO_ARRAY.matches(call);
    return !isOnlyRead && !Footprint.seemsRepeatable(call.path());
  }
}
