// kind: bug
// want: p1p2
// fix: exact
// about: a do-while retry hands the same iterator to a draining helper
import java.util.Iterator;
import java.util.List;

public class FaxRetry {
  private int attempts;
  private String delivered = "";

  private boolean send(Iterator<? extends CharSequence> pages) {
    StringBuilder wire = new StringBuilder();
    pages.forEachRemaining(wire::append);
    if (++attempts < 2) {
      return false;
    }
    delivered = wire.toString();
    return true;
  }

  public static String run() throws Exception {
    var fax = new FaxRetry();
    List<String> document = List.of("p1", "p2");
    final Iterator<String> pages = document.iterator();
    boolean sent;
    do {
      sent = fax.send(pages);
    } while (!sent);
    return fax.delivered;
  }
}
