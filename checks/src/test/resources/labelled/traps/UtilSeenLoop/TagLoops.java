import java.util.*;

class TagLoops {
  static void dedupe(List<String> tags) {
    List<String> seen = new ArrayList<>();
    outer:
    for (String tag : tags) {
      for (String earlier : seen) {
        if (earlier.equalsIgnoreCase(tag)) {
          tags.remove(tag);
          continue outer;
        }
      }
      seen.add(tag);
    }
  }
}
