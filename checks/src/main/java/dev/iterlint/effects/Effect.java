package dev.iterlint.effects;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Binding;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.Variables;
import dev.iterlint.traversal.CalleeRun;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that happens to an object at one place in a body, there or in code that runs from
 * there.
 *
 * @param <K> the vocabulary: changes to collections, or uses of iterators and streams
 * @param operands the arguments of the library call that causes it, such as the key or the element
 * @param site the call, method reference or loop at which this body meets the effect
 * @param invocation the helper or callback in which it happens; null if it happens at the site
 * @param cause the same effect as that helper or callback sees it
 */
public record Effect<K>(
    K kind,
    AccessPath target,
    List<AccessPath> operands,
    Place site,
    @Nullable CalleeRun invocation,
    @Nullable Effect<K> cause) {

  /** An effect of the very call or loop at {@code site}. */
  public static <K> Effect<K> direct(
      K kind, AccessPath target, List<AccessPath> operands, Place site) {
    return new Effect<>(kind, target, operands, site, null, null);
  }

  /** This effect as the caller sees it; null if the caller cannot reach its target. */
  public @Nullable Effect<K> seenFrom(Place call, CalleeRun run) {
    Binding binding = run.binding();
    if (binding == null) {
      return new Effect<>(kind, target, operands, call, run, this);
    }
    AccessPath outer = binding.toCaller(target);
    if (outer == null) {
      return null;
    }
    List<AccessPath> passed = operands.stream().map(binding::toCallerOrUnknown).toList();
    return new Effect<>(kind, outer, passed, call, run, this);
  }

  /** An object of one step of the {@link #chain}, as this effect's body sees it. */
  public @Nullable AccessPath translate(Effect<K> step, AccessPath object) {
    if (equals(step) || cause == null) {
      return object;
    }
    AccessPath inner = cause.translate(step, object);
    Binding binding = invocation == null ? null : invocation.binding();
    return inner == null || binding == null ? inner : binding.toCaller(inner);
  }

  public @Nullable AccessPath operand(int index) {
    return index < operands.size() ? operands.get(index) : null;
  }

  /** Whether a local on the way to an operand, other than a counter, has more than one value. */
  public boolean hasReassignedOperand(@Nullable VarSymbol counter) {
    return chain().stream()
        .flatMap(step -> step.operands().stream())
        .flatMap(operand -> operand.variables().stream())
        .anyMatch(
            variable ->
                !Variables.isField(variable)
                    && !variable.equals(counter)
                    && !unit().writes(variable).isEmpty()
                    && unit().variables().onlyAssigned(variable) == null);
  }

  /** The call at the site, which must not be a loop. */
  public Call call() {
    return requireNonNull(Call.at(site));
  }

  public SourceUnit unit() {
    return site.unit();
  }

  /** The same effect where it finally happens. */
  public Effect<K> origin() {
    return cause == null ? this : cause.origin();
  }

  public boolean isDirect() {
    return cause == null;
  }

  /** This effect, its cause, and so on down to its origin. */
  public List<Effect<K>> chain() {
    List<Effect<K>> chain = new ArrayList<>();
    for (Effect<K> each = this; each != null; each = each.cause) {
      chain.add(each);
    }
    return chain;
  }

  /** The effects on the way down that lie in helpers or callbacks. */
  public List<Effect<K>> causes() {
    return cause == null ? List.of() : cause.chain();
  }

  /** The collection under any views of the target. */
  public AccessPath collection() {
    return target.backing();
  }

  /** By identity, which is all that rules need: comparing whole chains would be slow. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
