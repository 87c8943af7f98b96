package dev.iterlint.model;

import com.sun.source.tree.NewArrayTree;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import org.jspecify.annotations.Nullable;

/** The size that a literal or a factory gives a collection, an array or a string. */
public final class KnownSize {
  private KnownSize() {}

  public static @Nullable Integer of(Place expression) {
    Place value = expression.definition();
    if (value.constant() instanceof String text) {
      return text.length();
    }
    if (value.tree() instanceof NewArrayTree array && array.getInitializers() != null) {
      return array.getInitializers().size();
    }
    Call call = Call.invocationAt(value);
    boolean listsElements =
        Role.NONE_OR_ONE.matches(call)
            || (call != null
                && Role.LIST_OF.matches(call)
                && call.method().isVarArgs() == call.packsArguments());
    return call != null && listsElements ? Integer.valueOf(call.arguments().size()) : null;
  }
}
