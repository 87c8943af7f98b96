// kind: bug
// want: [t3]
// fix: exact
// about: a stream over a map's values ends in a method reference that removes from the map
import java.util.LinkedHashMap;
import java.util.Map;

public class TokenRevoker {
  record Token(String id, String owner) {}

  private final Map<String, Token> live = new LinkedHashMap<>();

  void issue(String id, String owner) {
    live.put(id, new Token(id, owner));
  }

  void revokeFor(String owner) {
    live.values().stream()
        .filter(token -> token.owner().equals(owner))
        .map(Token::id)
        .forEach(live::remove);
  }

  public static String run() throws Exception {
    TokenRevoker tokens = new TokenRevoker();
    tokens.issue("t1", "batch");
    tokens.issue("t2", "batch");
    tokens.issue("t3", "web");
    tokens.revokeFor("batch");
    return tokens.live.keySet().toString();
  }
}
