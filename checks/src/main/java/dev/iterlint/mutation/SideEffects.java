package dev.iterlint.mutation;

import com.sun.source.util.TreePath;
import dev.iterlint.identity.Identity;
import dev.iterlint.identity.Ref;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether an expression can be evaluated once more, or once less, without anyone noticing. */
final class SideEffects {
  private SideEffects() {}

  /** Whether the receiver and arguments of a call only read. */
  static boolean absent(Call call, SourceUnit unit) {
    return Stream.concat(Stream.ofNullable(call.receiver()), call.arguments().stream())
        .allMatch(operand -> absent(operand, unit));
  }

  static boolean absent(TreePath expression, SourceUnit unit) {
    return TreePaths.find(
            expression,
            path -> Variables.targetOf(path.getLeaf()) != null || !onlyReads(Call.at(path), unit))
        .isEmpty();
  }

  private static boolean onlyReads(@Nullable Call call, SourceUnit unit) {
    if (call == null) {
      return true;
    }
    Body getter = unit.index().body(call.method());
    return (getter == null || TreePaths.statements(getter.code()).size() == 1)
        && !call.isNamed("computeIfAbsent")
        && Identity.of(unit).ref(call.path()).root().kind() != Ref.Kind.RESULT;
  }
}
