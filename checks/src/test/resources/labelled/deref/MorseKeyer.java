// kind: bug
// want: ... --- ...
// fix: exact
// about: ints from chars() are looked up in a map keyed by Character inside mapToObj
import java.util.Map;
import java.util.stream.Collectors;

public class MorseKeyer {
  private static final Map<Character, String> CODE = Map.of('s', "...", 'o', "---");

  static String encode(String word) {
    return word.chars().mapToObj(c -> CODE.get(c)).collect(Collectors.joining(" "));
  }

  public static String run() throws Exception {
    return encode("sos");
  }
}
