import java.util.*;

class DupFilter {
  private final Set<String> seen = new HashSet<>();

  boolean isRepeat(String s) {
    return !seen.add(s);
  }
}
