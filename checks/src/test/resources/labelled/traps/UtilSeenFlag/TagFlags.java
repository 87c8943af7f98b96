import java.util.*;

class TagFlags {
  static void dedupe(List<String> tags) {
    List<String> seen = new ArrayList<>();
    for (String tag : tags) {
      boolean repeat = false;
      for (String earlier : seen) {
        if (earlier.equalsIgnoreCase(tag)) repeat = true;
      }
      if (repeat) tags.remove(tag);
      else seen.add(tag);
    }
  }
}
