// kind: bug
// want: true
// fix: exact
// about: a name is compared with a SoftReference element through equals
import java.lang.ref.SoftReference;
import java.util.List;

public class SpriteCache {
  static boolean cached(List<SoftReference<String>> slots, String name) {
    return slots.stream().anyMatch(slot -> name.equals(slot));
  }

  public static String run() throws Exception {
    return "" + cached(List.of(new SoftReference<>("cat"), new SoftReference<>("dog")), "dog");
  }
}
