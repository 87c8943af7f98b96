// kind: clean
// want: [1, 2] 3
// fix: exact
// about: a sign is consumed with its number
import java.util.*;

public class CommentThenRead {
  public static String run() {
    List<String> tokens = new ArrayList<>(List.of("1", "+", "2"));
    int sum = 0;
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      if (token.equals("+")) {
        tokens.remove(i);
        sum += Integer.parseInt(tokens.get(i));
      } else {
        sum += Integer.parseInt(token);
      }
    }
    return tokens + " " + sum;
  }
}
