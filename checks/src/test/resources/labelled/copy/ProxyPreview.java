// kind: clean
// want: [a, b] of [a, !x, b]
// about: the copy's iterator is used to remove, which must not reach the source
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;

public class ProxyPreview {
  private final List<String> proxies = new ArrayList<String>(Arrays.asList("a", "!x", "b"));

  private static List<String> consume(Iterator<String> it) {
    List<String> enabled = new ArrayList<String>();
    while (it.hasNext()) {
      String proxy = it.next();
      it.remove();
      if (!proxy.startsWith("!")) enabled.add(proxy);
    }
    return enabled;
  }

  List<String> preview() {
    return consume(new LinkedList<String>(proxies).iterator());
  }

  public static String run() throws Exception {
    ProxyPreview settings = new ProxyPreview();
    return settings.preview() + " of " + settings.proxies;
  }
}
