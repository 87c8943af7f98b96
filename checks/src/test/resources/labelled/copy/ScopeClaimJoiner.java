// kind: waste
// want: openid profile
// fix: exact
// about: a set is copied to an array only for String.join
import java.util.Set;
import java.util.TreeSet;

public class ScopeClaimJoiner {
  static final class Claims {
    private final Set<String> scopes = new TreeSet<>();

    Claims with(String scope) {
      scopes.add(scope);
      return this;
    }

    String scopeClaim() {
      return String.join(" ", scopes.toArray(new String[0]));
    }
  }

  public static String run() throws Exception {
    Claims claims = new Claims().with("profile").with("openid");
    return claims.scopeClaim();
  }
}
