// kind: bug
// want: [news]
// fix: exact
// about: removeIf on an entry set asks a set of names about the whole entry
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

public class MutedChannels {
  static void dropMuted(Map<String, Integer> unread, Set<String> muted) {
    unread.entrySet().removeIf(entry -> muted.contains(entry));
  }

  public static String run() throws Exception {
    Map<String, Integer> unread = new TreeMap<>(Map.of("ads", 9, "news", 2));
    dropMuted(unread, Set.of("ads"));
    return unread.keySet().toString();
  }
}
