package dev.iterlint.program;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import org.jspecify.annotations.Nullable;

/** A field or getter that an expression reads from another object. */
public record Member(Place holder, Symbol symbol) {
  public static @Nullable Member readBy(Place expression) {
    Place read = expression.definition();
    Call call = Call.invocationAt(read);
    if (call != null) {
      Place receiver = call.receiver();
      return receiver != null && Callees.mayBeGetter(call)
          ? new Member(receiver, call.method())
          : null;
    }
    VarSymbol field = read.variable();
    return field != null && read.isMemberSelect() && !field.isStatic()
        ? new Member(read.qualifier(), field)
        : null;
  }
}
