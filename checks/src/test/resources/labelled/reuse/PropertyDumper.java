// kind: bug
// want: [a=1, b=2]
// fix: exact
// about: nextElement is called once for the key and again for the lookup
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Hashtable;
import java.util.List;

public class PropertyDumper {
  static List<String> dump(Hashtable<String, String> settings) {
    List<String> lines = new ArrayList<String>();
    for (Enumeration<String> e = settings.keys(); e.hasMoreElements(); ) {
      lines.add(e.nextElement() + "=" + settings.get(e.nextElement()));
    }
    Collections.sort(lines);
    return lines;
  }

  public static String run() throws Exception {
    Hashtable<String, String> settings = new Hashtable<String, String>();
    settings.put("a", "1");
    settings.put("b", "2");
    return dump(settings).toString();
  }
}
