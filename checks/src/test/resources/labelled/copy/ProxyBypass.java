// kind: waste
// want: true false
// fix: exact
// about: a presized toArray of a field feeds a search loop that returns early
import java.util.ArrayList;
import java.util.List;

public class ProxyBypass {
  private final List<String> suffixes = new ArrayList<>();

  boolean bypasses(String host) {
    for (String suffix : suffixes.toArray(new String[suffixes.size()])) {
      if (host.endsWith(suffix)) {
        return true;
      }
    }
    return false;
  }

  public static String run() throws Exception {
    ProxyBypass proxy = new ProxyBypass();
    proxy.suffixes.add(".lan");
    return proxy.bypasses("nas.lan") + " " + proxy.bypasses("shop.test");
  }
}
