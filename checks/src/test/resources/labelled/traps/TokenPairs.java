// kind: clean
// want: [int x, long y]
// fix: exact
// about: type token then name token
import java.util.*;

public class TokenPairs {
  public static String run() {
    Iterator<Token> tokens = List.of(new Token("int", ""), new Token("id", "x"), new Token("long", ""), new Token("id", "y")).iterator();
    List<String> params = new ArrayList<>();
    while (tokens.hasNext()) params.add(tokens.next().kind() + " " + tokens.next().lexeme());
    return params.toString();
  }

  record Token(String kind, String lexeme) {}
}
