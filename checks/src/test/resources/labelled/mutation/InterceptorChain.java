// kind: clean
// want: [auth, gzip]
// about: a hand-written copy-on-write field is replaced, never changed in place
import java.util.ArrayList;
import java.util.List;

public class InterceptorChain {
  private volatile List<String> chain = new ArrayList<>();

  synchronized void drop(String name) {
    chain = new ArrayList<>(chain);
    chain.remove(name);
  }

  void dropDebugging() {
    for (String name : chain) {
      if (name.startsWith("debug")) {
        drop(name);
      }
    }
  }

  public static String run() throws Exception {
    InterceptorChain client = new InterceptorChain();
    client.chain.addAll(List.of("debug-in", "auth", "debug-out", "gzip"));
    client.dropDebugging();
    return client.chain.toString();
  }
}
