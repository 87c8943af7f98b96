// kind: bug
// want: 1
// fix: exact
// about: code points are looked up among characters
import java.util.Set;

public class Separators {
  static long count(String s, Set<Character> marks) {
    return s.codePoints().filter(c -> marks.contains(c)).count();
  }
  public static String run() {
    return "" + count("a " + new String(Character.toChars(0x20020)), Set.of(' '));
  }
}
