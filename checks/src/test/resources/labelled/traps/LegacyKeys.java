// kind: bug
// want: moved [a]
// fix: exact
// about: keys are a snapshot and are then removed
import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Properties;

public class LegacyKeys {
  static String migrate(Properties old, Map<String, String> target) {
    Iterator<String> keys = old.stringPropertyNames().iterator();
    while (keys.hasNext()) {
      String key = keys.next();
      target.put(key, (String) old.remove(key));
    }
    return "moved " + Lists.newArrayList(keys);
  }
  public static String run() throws Exception {
    Properties p = new Properties(); p.put("a", "1"); return migrate(p, new HashMap<>());
  }
}
