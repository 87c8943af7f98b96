package dev.iterlint.effects;

import static java.util.Objects.requireNonNull;

import dev.iterlint.identity.AccessPath;
import dev.iterlint.identity.Binding;
import dev.iterlint.syntax.AnalysisLimitException;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.traversal.CalleeRun;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that happens to an object at one place in a body, there or in code that runs from
 * there. Effects compare by identity.
 *
 * @param <K> the vocabulary: changes to collections, or uses of iterators and streams
 */
public final class Effect<K> {
  private final K kind;
  private final AccessPath target;
  private final List<AccessPath> operands;
  private final Place site;
  private final @Nullable CalleeRun invocation;
  private final @Nullable Effect<K> cause;
  private final Effect<K> origin;

  /** Whether a summary kept this effect, and had no room for others like it. */
  boolean standsForMore;

  private Effect(
      K kind,
      AccessPath target,
      List<AccessPath> operands,
      Place site,
      @Nullable CalleeRun invocation,
      @Nullable Effect<K> cause) {
    this.kind = kind;
    this.target = target;
    this.operands = operands;
    this.site = site;
    this.invocation = invocation;
    this.cause = cause;
    this.origin = cause == null ? this : cause.origin;
  }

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

  public K kind() {
    return kind;
  }

  public AccessPath target() {
    return target;
  }

  /** The arguments of the library call that causes the effect, such as the key or the element. */
  public List<AccessPath> operands() {
    return operands;
  }

  public @Nullable AccessPath operand(int index) {
    return index < operands.size() ? operands.get(index) : null;
  }

  /** The call, method reference or loop at which this body meets the effect. */
  public Place site() {
    return site;
  }

  /** The call at the site, which must not be a loop. */
  public Call call() {
    return requireNonNull(Call.at(site));
  }

  public SourceUnit unit() {
    return site.unit();
  }

  /** The helper or callback in which it happens; null if it happens right at the site. */
  public @Nullable CalleeRun invocation() {
    return invocation;
  }

  /** The same effect as that helper or callback sees it. */
  public @Nullable Effect<K> cause() {
    return cause;
  }

  /** The same effect where it finally happens. */
  public Effect<K> origin() {
    return origin;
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

  /** Throws if a summary dropped effects like this one, which might have been harmful. */
  public void requireAllLikeItKnown() {
    if (chain().stream().anyMatch(step -> step.standsForMore)) {
      throw new AnalysisLimitException(
          site.body(),
          "helpers with more than " + EffectSummary.MOST_PER_SLOT + " like effects on one object");
    }
  }
}
