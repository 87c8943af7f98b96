package dev.iterlint.rules.deref;

import static com.google.errorprone.util.ASTHelpers.getType;

import com.sun.tools.javac.code.Type;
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
    Type type = null;
    if (path != null) {
      type = getType(path.tree());
    } else if (call.isReference()) {
      List<Type> handed = handedTypes(call);
      int index = call.isUnbound() ? position + 1 : position;
      type = index >= 0 && index < handed.size() ? handed.get(index) : null;
    }
    return type == null ? null : new Operand(type, path, position);
  }

  /** The parameter types of the function that a method reference stands for. */
  public static List<Type> handedTypes(Call reference) {
    Type function = getType(reference.tree());
    return function == null || !reference.unit().types().isFunctionalInterface(function)
        ? List.of()
        : reference.unit().types().findDescriptorType(function).getParameterTypes();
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
