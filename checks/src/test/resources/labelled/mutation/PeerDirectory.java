// kind: clean
// want: {b=9}
// about: the map comes from an in-file factory through a chained constructor and is concurrent
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

public class PeerDirectory {
  private final Map<String, Integer> lastSeen;

  PeerDirectory() {
    this(newTable());
  }

  private PeerDirectory(Map<String, Integer> table) {
    this.lastSeen = table;
  }

  private static <V> Map<String, V> newTable() {
    return new ConcurrentSkipListMap<>();
  }

  void expire(int before) {
    for (Map.Entry<String, Integer> peer : lastSeen.entrySet()) {
      if (peer.getValue() < before) lastSeen.remove(peer.getKey());
    }
  }

  public static String run() throws Exception {
    PeerDirectory peers = new PeerDirectory();
    peers.lastSeen.putAll(Map.of("a", 1, "b", 9, "c", 2));
    peers.expire(5);
    return peers.lastSeen.toString();
  }
}
