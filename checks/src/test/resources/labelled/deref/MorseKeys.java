// kind: bug
// want: ...---
// fix: exact
// about: char elements are looked up in a map keyed by String
import java.util.Map;

public class MorseKeys {
  private static final Map<String, String> CODE = Map.of("s", "...", "o", "---");

  static String encode(String word) {
    StringBuilder out = new StringBuilder();
    for (char letter : word.toCharArray()) {
      out.append(CODE.getOrDefault(letter, "?"));
    }
    return out.toString();
  }

  public static String run() throws Exception {
    return encode("so");
  }
}
