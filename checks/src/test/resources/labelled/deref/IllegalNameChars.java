// kind: bug
// want: true,false
// fix: exact
// about: ints from chars() are looked up in a set of Character by method reference
import java.util.Set;

public class IllegalNameChars {
  private static final Set<Character> ILLEGAL = Set.of('/', ':');

  static boolean illegal(String name) {
    return name.chars().anyMatch(ILLEGAL::contains);
  }

  public static String run() throws Exception {
    return illegal("a:b") + "," + illegal("ab");
  }
}
