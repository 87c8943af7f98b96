// kind: clean
// want: [a+b, c+d, e] []
// about: each subList is traversed, then cleared through itself, then taken afresh
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

public class BatchFlusher {
  private final List<String> buffer = new ArrayList<>();

  List<String> flush(int batchSize) {
    List<String> packets = new ArrayList<>();
    List<String> window;
    while (!buffer.isEmpty()) {
      window = buffer.subList(0, Math.min(batchSize, buffer.size()));
      StringJoiner packet = new StringJoiner("+");
      for (String line : window) {
        packet.add(line);
      }
      window.clear();
      if (window.isEmpty()) packets.add(packet.toString());
    }
    return packets;
  }

  public static String run() throws Exception {
    BatchFlusher log = new BatchFlusher();
    log.buffer.addAll(List.of("a", "b", "c", "d", "e"));
    return log.flush(2) + " " + log.buffer;
  }
}
