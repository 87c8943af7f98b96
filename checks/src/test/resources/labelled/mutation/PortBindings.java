// kind: bug
// want: {http=80}
// fix: exact
// about: a loop over a BiMap's values removes through its inverse
import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;

public class PortBindings {
  static void releaseHigh(BiMap<String, Integer> ports) {
    for (Integer port : ports.values()) {
      if (port > 1023) {
        ports.inverse().remove(port);
      }
    }
  }

  public static String run() throws Exception {
    BiMap<String, Integer> ports = HashBiMap.create();
    ports.put("dev", 8080);
    ports.put("http", 80);
    ports.put("db", 5432);
    releaseHigh(ports);
    return ports.toString();
  }
}
