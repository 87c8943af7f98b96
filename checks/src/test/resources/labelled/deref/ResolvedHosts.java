// kind: bug
// want: 1
// fix: exact
// about: a != null lambda filter follows a map to an Optional-returning helper
import java.util.List;
import java.util.Optional;

public class ResolvedHosts {
  private static Optional<Integer> port(String address) {
    int colon = address.indexOf(':');
    return colon < 0 ? Optional.empty() : Optional.of(Integer.valueOf(address.substring(colon + 1)));
  }

  static long withPort(List<String> addresses) {
    return addresses.stream().map(ResolvedHosts::port).filter(p -> p != null).count();
  }

  public static String run() throws Exception {
    return String.valueOf(withPort(List.of("db:5432", "cache")));
  }
}
