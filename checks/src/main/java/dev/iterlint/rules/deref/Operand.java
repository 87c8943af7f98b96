package dev.iterlint.rules.deref;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.traversal.Callbacks;
import dev.iterlint.traversal.Traversal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value that takes part in a call.
 *
 * @param path its expression; none if a method reference is handed it, or the receiver is implicit
 * @param position its place among the arguments, {@link #RECEIVER} or {@link #ELSEWHERE}
 */
public record Operand(Type type, @Nullable Place path, int position) {
  public static final int RECEIVER = -1;

  /** Written inside the helper that the call runs, where a fix for one caller must not edit. */
  static final int ELSEWHERE = -2;

  /** The receiver or an argument of an invocation or a method reference. */
  public static @Nullable Operand of(Call call, int position) {
    Place path = position == RECEIVER ? call.receiver() : call.argument(position);
    if (path != null) {
      return new Operand(path.type(), path, position);
    }
    List<Type> handed = call.isReference() ? handedTypes(call) : List.of();
    int index = call.isUnbound() ? position + 1 : position;
    return index >= 0 && index < handed.size()
        ? new Operand(handed.get(index), null, position)
        : null;
  }

  /** The parameter types of the function that a method reference stands for. */
  public static List<Type> handedTypes(Call reference) {
    Types types = reference.unit().types();
    Type function = reference.path().type();
    return types.isFunctionalInterface(function)
        ? types.findDescriptorType(function).getParameterTypes()
        : List.of();
  }

  public boolean isEditable() {
    return position != ELSEWHERE;
  }

  /** The traversal that gives this operand of a call its value. */
  public @Nullable Traversal traversalIn(Call call) {
    if (path != null) {
      return Traversal.thatBinds(path);
    }
    Call runner = Callbacks.traversing(call.path());
    return runner == null ? null : Traversal.at(runner.path());
  }

  public @Nullable Object constant() {
    return path == null ? null : path.constant();
  }

  public boolean mayBeNull() {
    return path != null && Expressions.mayBeNull(path);
  }

  /** How a message names the value. */
  public String quote() {
    return path == null ? "each element" : path.quote();
  }
}
