// kind: bug
// want: [a, b] 2
// fix: exact
// about: a StringTokenizer is listed as an Enumeration and then walked again
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.StringTokenizer;

public class TokenizerTwice {
  static String scan(String line) {
    Enumeration<Object> tokens = new StringTokenizer(line);
    List<Object> all = Collections.list(tokens);
    int letters = 0;
    while (tokens.hasMoreElements()) {
      letters += tokens.nextElement().toString().length();
    }
    return all + " " + letters;
  }

  public static String run() throws Exception {
    return scan("a b");
  }
}
