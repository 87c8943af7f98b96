// kind: clean
// want: [up]
// about: Sets.newConcurrentHashSet stands behind a Set field
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;

public class GuavaPeerSet {
  private final Set<String> peers = Sets.newConcurrentHashSet();

  private void disconnect(String peer) {
    peers.remove(peer);
  }

  void reap() {
    peers.stream().filter(peer -> peer.startsWith("down")).forEach(this::disconnect);
  }

  public static String run() throws Exception {
    GuavaPeerSet node = new GuavaPeerSet();
    node.peers.addAll(List.of("down1", "up", "down2"));
    node.reap();
    return node.peers.toString();
  }
}
