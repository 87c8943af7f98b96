// kind: bug
// want: [] []
// fix: exact
// about: both ends of an edge are removed, and a node may link to itself
import java.util.LinkedHashSet;
import java.util.Set;

public class SelfLoopGraph {
  static class V {
    final Set<V> adj = new LinkedHashSet<>();
    void link(V v) {
      adj.add(v);
      v.adj.add(this);
    }
    void isolate() {
      for (V v : adj) {
        v.adj.remove(this);
        adj.remove(v);
      }
    }
  }
  public static String run() throws Exception {
    V a = new V();
    V b = new V();
    a.link(a);
    a.link(b);
    a.isolate();
    return a.adj + " " + b.adj;
  }
}
