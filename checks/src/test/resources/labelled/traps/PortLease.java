// kind: bug
// want: 2000 [80, 3000, 4000]
// fix: exact
// about: break is missing: the match goes to this.field
import java.util.ArrayList;
import java.util.List;

public class PortLease {
  final List<Integer> pool = new ArrayList<>(List.of(80,2000,3000,4000));
  int port;
  void bind() {
    for (Integer p : pool) {
      if (p > 1024) {
        this.port = p;
        pool.remove(p);
      }
    }
  }
  public static String run() throws Exception {
    PortLease o = new PortLease();
    o.bind();
    return o.port + " " + o.pool;
  }
}
