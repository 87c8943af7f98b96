// kind: clean
// want: [k] 2
// fix: exact
// about: another file installs a copy-on-write list
import java.util.*;

public class SharedCowField {
  List<String> hooks = new ArrayList<>();
  int prune() { int n = 0; for (String h : hooks) { if (h.startsWith("x")) { hooks.remove(h); n++; } } return n; }

  public static String run() throws Exception {
    SharedCowField s = new SharedCowField(); Wiring.share(s); int n = s.prune(); return s.hooks + " " + n;
  }
}
