// kind: bug
// want: 1
// fix: exact
// about: an AtomicLong record component is looked up in a set of Long in a stream filter
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

public class AckedOffsets {
  record Partition(String topic, AtomicLong offset) {}

  static long settled(List<Partition> partitions, Set<Long> acked) {
    return partitions.stream().filter(p -> acked.contains(p.offset())).count();
  }

  public static String run() throws Exception {
    List<Partition> partitions =
        List.of(new Partition("a", new AtomicLong(7)), new Partition("b", new AtomicLong(8)));
    return String.valueOf(settled(partitions, Set.of(7L)));
  }
}
