package dev.iterlint.flow;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;

/** The paths that arrive at a node: a few groups, each with its own facts. */
final class FactSets {
  /** Beyond this many groups only their common facts are kept, so that branches cannot multiply. */
  private static final int MOST_GROUPS = 4;

  private final List<Facts> groups = new ArrayList<>(2);
  private boolean merged;

  static FactSets of(Facts facts) {
    FactSets paths = new FactSets();
    paths.add(facts);
    return paths;
  }

  List<Facts> groups() {
    return groups;
  }

  /** Whether the paths were new. */
  @CanIgnoreReturnValue
  boolean add(Facts facts) {
    for (Facts group : groups) {
      if (group.covers(facts)) {
        return false;
      }
    }
    if (!groups.isEmpty()) {
      groups.removeIf(facts::covers);
    }
    groups.add(facts);
    if (merged || groups.size() > MOST_GROUPS) {
      Facts common = common();
      groups.clear();
      groups.add(common);
      merged = true;
    }
    return true;
  }

  Facts common() {
    Facts common = groups.get(0);
    for (Facts group : groups) {
      common = common.join(group);
    }
    return common;
  }
}
