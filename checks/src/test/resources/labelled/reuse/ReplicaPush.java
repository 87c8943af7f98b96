// kind: bug
// want: [east:1, east:2, west:1, west:2]
// fix: exact
// about: one wildcard iterator parameter is handed to a draining helper once per replica
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class ReplicaPush {
  private final List<String> wire = new ArrayList<>();

  private void send(String replica, Iterator<? extends Number> offsets) throws IOException {
    if (replica.isEmpty()) throw new IOException("no replica");
    offsets.forEachRemaining(offset -> wire.add(replica + ":" + offset.longValue()));
  }

  void replicate(Iterator<? extends Number> offsets, String... replicas) throws IOException {
    for (String replica : replicas) {
      send(replica, offsets);
    }
  }

  public static String run() throws Exception {
    ReplicaPush push = new ReplicaPush();
    push.replicate(List.of(1, 2).iterator(), "east", "west");
    return push.wire.toString();
  }
}
