// kind: bug
// want: [c.pdf] [a.tmp, b.tmp]
// fix: exact
// about: a while loop over a Vector removes through a helper and still advances
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Vector;

public class SpoolJanitor {
  private final Vector<String> spool = new Vector<String>();
  private final List<String> trash = new ArrayList<String>();

  private void discard(int slot) {
    trash.add(spool.elementAt(slot));
    spool.removeElementAt(slot);
  }

  void sweep() {
    int slot = 0;
    while (slot < spool.size()) {
      if (spool.elementAt(slot).endsWith(".tmp")) {
        discard(slot);
      }
      slot += 1;
    }
  }

  public static String run() throws Exception {
    SpoolJanitor janitor = new SpoolJanitor();
    Collections.addAll(janitor.spool, "a.tmp", "b.tmp", "c.pdf");
    janitor.sweep();
    return janitor.spool + " " + janitor.trash;
  }
}
