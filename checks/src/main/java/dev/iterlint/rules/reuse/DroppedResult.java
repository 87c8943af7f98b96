package dev.iterlint.rules.reuse;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.effects.Effect;
import dev.iterlint.effects.Use;
import dev.iterlint.model.SingleUse;
import dev.iterlint.model.StreamOperation;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.Variables;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** An intermediate operation spends its stream, and the stream that it gives is lost. */
public final class DroppedResult {
  private DroppedResult() {}

  /** The chain of intermediate operations that starts at a use, if nothing takes its result. */
  public static @Nullable Place chainAt(Effect<Use> use) {
    Place chain = lastLink(use.site());
    return chain != null && isDiscarded(chain) ? chain : null;
  }

  /**
   * Whether the result is lost here or in a helper: nothing takes it, or nothing reads its
   * variable.
   */
  public static boolean isAt(Effect<Use> use) {
    return use.chain().stream()
        .map(step -> lastLink(step.site()))
        .anyMatch(chain -> chain != null && (isDiscarded(chain) || isNeverRead(chain)));
  }

  /** Whether a later result may take its place in a variable, or the variable is a field. */
  public static boolean mayBeAt(Effect<Use> use) {
    return isAt(use)
        || use.chain().stream()
            .map(step -> lastLink(step.site()))
            .anyMatch(chain -> chain != null && chain.user().isWrite());
  }

  private static boolean isDiscarded(Place chain) {
    return chain.isMethodReference() ? chain.returnsNothing() : chain.isDiscarded();
  }

  private static boolean isNeverRead(Place chain) {
    VarSymbol holder = chain.holder();
    return holder != null
        && !Variables.isField(holder)
        && holder.getKind() != ElementKind.RESOURCE_VARIABLE
        && chain.unit().uses(holder).stream()
            .allMatch(
                use ->
                    use.isOverwritten()
                        || (use.start() < chain.end() && chain.enclosingLoopOrLambda() == null));
  }

  private static @Nullable Place lastLink(Place site) {
    if (site.isMethodReference()) {
      StreamOperation operation = StreamOperation.of(Call.at(site));
      return operation != null && operation.isIntermediate() ? site : null;
    }
    Place chain = null;
    for (Call call = Call.at(site); call != null; call = Call.on(call.path())) {
      StreamOperation operation = StreamOperation.of(call);
      if (operation == null
          ? chain != null || SingleUse.of(call.path()) != SingleUse.STREAM
          : !operation.isIntermediate()) {
        return null;
      }
      chain = call.path();
    }
    return chain;
  }
}
