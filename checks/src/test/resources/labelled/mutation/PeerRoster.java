// kind: clean
// want: [b]
// about: a getter returns a Set made by newSetFromMap over a concurrent map
import java.util.Collection;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

public class PeerRoster {
  private final Set<String> peers = Collections.newSetFromMap(new ConcurrentHashMap<>());

  Collection<String> peers() {
    return Collections.unmodifiableSet(peers);
  }

  void evict(String peer) {
    peers.remove(peer);
  }

  public static String run() throws Exception {
    var roster = new PeerRoster();
    Collections.addAll(roster.peers, "a", "b", "c");
    for (String peer : roster.peers()) {
      if (!peer.equals("b")) {
        roster.evict(peer);
      }
    }
    return roster.peers.toString();
  }
}
