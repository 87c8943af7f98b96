// kind: bug
// want: [a/1, b/1]
// fix: exact
// about: a lazy set filter depends on the hosts the loop marks busy
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

public class OnePerHost {
  static String host(String url) {
    return url.substring(0, url.indexOf('/'));
  }
  static List<String> startOnePerHost(Set<String> pending) {
    Set<String> busy = new HashSet<>();
    List<String> started = new ArrayList<>();
    for (String url : Sets.filter(pending, u -> !busy.contains(host(u)))) {
      busy.add(host(url));
      started.add(url);
      pending.remove(url);
    }
    return started;
  }
  public static String run() throws Exception {
    return startOnePerHost(new LinkedHashSet<>(List.of("a/1", "a/2", "b/1"))).toString();
  }
}
