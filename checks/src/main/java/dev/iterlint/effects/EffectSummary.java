package dev.iterlint.effects;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.iterlint.identity.AccessPath;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The effects of one body that its callers can see. */
final class EffectSummary<K> {
  /** Keeps helpers that all call each other, or recurse over a tree, from growing without bound. */
  static final int MOST_PER_SLOT = 64;

  private final Map<List<Object>, Effect<K>> effects = new LinkedHashMap<>();

  /** A slot is one kind of effect on one variable at one depth, so that no other crowds it out. */
  private final ListMultimap<List<Object>, Effect<K>> inheritedBySlot = ArrayListMultimap.create();

  Collection<Effect<K>> effects() {
    return effects.values();
  }

  /** Where a slot has no room, its first effect joins {@code crowded}. */
  void add(Effect<K> effect, Set<Effect<K>> crowded) {
    AccessPath target = effect.target();
    List<Object> key = List.of(effect.kind(), target, effect.operands(), effect.site().tree());
    if (effects.containsKey(key)) {
      return;
    }
    if (!effect.isDirect()) {
      List<Effect<K>> slot =
          inheritedBySlot.get(
              Arrays.asList(effect.kind(), target.lastVariable(), target.links().size()));
      if (slot.size() >= MOST_PER_SLOT) {
        crowded.add(slot.get(0));
        return;
      }
      slot.add(effect);
    }
    effects.put(key, effect);
  }
}
