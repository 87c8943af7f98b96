// kind: bug
// want: [home]
// fix: exact
// about: a set of hosts is asked for a link whose URI has the host
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

public class TrustedHosts {
  record Link(String label, URI target) {}
  static List<String> trusted(List<Link> links, Set<String> trustedHosts) {
    List<String> out = new ArrayList<>();
    for (Link link : links) {
      if (trustedHosts.contains(link)) {
        out.add(link.label());
      }
    }
    return out;
  }

  public static String run() throws Exception {
    return trusted(List.of(new Link("home", URI.create("https://a.example/x"))), Set.of("a.example")).toString();
  }
}
