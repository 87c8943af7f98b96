package dev.iterlint.rules.copy.quiet;

import com.google.common.collect.Lists;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.flow.Branches;
import dev.iterlint.identity.Origins;
import dev.iterlint.model.Classes;
import dev.iterlint.model.Copying;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.model.NeverNull;
import dev.iterlint.model.Role;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.model.Trait;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.copy.Copy;
import dev.iterlint.rules.copy.SingleTraversal;
import dev.iterlint.rules.copy.Temporary;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.Pipeline;
import java.util.List;

/**
 * The copy throws on a null element, and reading the source would not, or would do so later.
 *
 * <pre>{@code
 * for (String name : List.copyOf(names)) {
 *   out.append(name);
 * }
 * }</pre>
 */
public final class NullCheck {
  private NullCheck() {}

  public static boolean applies(Copy copy, SingleTraversal traversal, Footprint during) {
    return copy.copying().rejectsNulls()
        && !failsAnyway(copy.temporary(), traversal, during)
        && !areAbsentFrom(copy.source());
  }

  /** Whether a null element would end the reading with the same exception, and leave no trace. */
  public static boolean failsAnyway(Temporary copy, SingleTraversal traversal, Footprint during) {
    return traversal.visitor() != null
        && dereferencesElement(traversal.visitor())
        && !traversal.stopsEarly()
        && copy.isCertain()
        && during.staysLocal()
        && !Branches.isInTry(copy.use());
  }

  /** Whether the class or the origins of a collection or array rule out null elements. */
  static boolean areAbsentFrom(Place source) {
    if (rejectsNulls(source)) {
      return true;
    }
    Origins origins = Origins.of(source);
    return !origins.isOpen()
        && !origins.sources().isEmpty()
        && origins.sources().stream().allMatch(NullCheck::rejectsNulls);
  }

  private static boolean rejectsNulls(Place source) {
    List<Type> elements = ElementTypes.of(source);
    Call call = Call.at(source);
    Copying copying = Copying.of(call);
    return (elements.size() == 1 && elements.get(0).isPrimitive())
        || Trait.WITHOUT_NULLS.isShownBy(source)
        || (copying != null && copying.rejectsNulls())
        || (call != null && Classes.isEnumValues(call));
  }

  /** Whether no null can come out of a stream. */
  public static boolean areAbsentFromStream(Place stream) {
    Pipeline pipeline = Pipeline.endingAt(stream);
    for (Pipeline.Stage stage : Lists.reverse(pipeline.stages())) {
      Call call = stage.call();
      Place function = call.argument(0);
      if (stage.operation() == StreamOperation.MAPS) {
        return function == null
            || rejectsNulls(call.path())
            || (Role.MAP_EACH.matches(call) && NeverNull.resultOf(function));
      }
      if (function != null
          && Role.FILTER.matches(call)
          && (dereferencesElement(function) || Role.NON_NULL.matches(Call.at(function)))) {
        return true;
      }
    }
    Place source = pipeline.source();
    return source == null ? rejectsNulls(stream) : areAbsentFrom(source);
  }

  /** Whether a loop or function throws for a null element, whichever way it goes. */
  private static boolean dereferencesElement(Place visitor) {
    if (visitor.isForEach()) {
      return dereferences(visitor.loopBody(), visitor.loopVariable());
    }
    if (visitor.isLambda()) {
      Body lambda = new Body(visitor);
      return lambda.parameters().stream().allMatch(each -> dereferences(lambda.code(), each));
    }
    Call call = Call.at(visitor);
    return call != null && call.isUnbound() && !call.isConstructor();
  }

  private static boolean dereferences(Place code, VarSymbol element) {
    SourceUnit unit = code.unit();
    return element.type.isPrimitive()
        || (unit.writes(element).isEmpty()
            && unit.uses(element).stream()
                .anyMatch(use -> NeverNull.isNeededAt(use) && Branches.alwaysReaches(code, use)));
  }
}
