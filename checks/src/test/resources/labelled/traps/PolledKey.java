// kind: bug
// want: [3, 2]
// fix: exact
// about: the key is a final field of an element that is polled
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class PolledKey {
  static class Request {
    final String path;
    Request(String path) {
      this.path = path;
    }
  }
  private final Map<String, Integer> depths = new HashMap<>();
  private final Deque<Request> requests = new ArrayDeque<>();
  int serveNext() {
    return depths.computeIfAbsent(requests.poll().path, p -> depth(p));
  }
  int depth(String path) {
    int slash = path.lastIndexOf('/');
    if (slash < 0) {
      return 1;
    }
    String parent = path.substring(0, slash);
    Integer known = depths.get(parent);
    if (known == null) {
      known = depth(parent);
      depths.put(parent, known);
    }
    return known + 1;
  }
  public static String run() throws Exception {
    PolledKey k = new PolledKey();
    k.requests.add(new Request("a/b/c"));
    k.requests.add(new Request("x/y"));
    return List.of(k.serveNext(), k.serveNext()).toString();
  }
}
