// kind: bug
// want: 3 {}
// fix: exact
// about: sorted map whose comparator is finer than equals
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

public class VersionedDocs {
  static class Doc {
    final String id;
    final int rev;
    Doc(String id, int rev) {
      this.id = id;
      this.rev = rev;
    }
    @Override public boolean equals(Object x) {
      return x instanceof Doc d && d.id.equals(id);
    }
    @Override public int hashCode() {
      return id.hashCode();
    }
  }
  final Map<Doc,Integer> pending = new TreeMap<>(Comparator.comparing((Doc d) -> d.id).thenComparingInt(d -> d.rev));
  int bytes;
  void flush() {
    pending.forEach((d, n) -> {
      bytes += n;
      pending.remove(d);
    });
  }
  public static String run() throws Exception {
    VersionedDocs o = new VersionedDocs();
    o.pending.put(new Doc("a",1),1);
    o.pending.put(new Doc("a",2),2);
    o.flush();
    return o.bytes + " " + o.pending;
  }
}
