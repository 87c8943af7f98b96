// kind: waste
// want: [p8000, p8002]
// fix: exact
// about: an IntStream goes to an array that is only streamed again
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

public class PortRangeSummary {
  private final int first;
  private final int last;

  PortRangeSummary(int first, int last) {
    this.first = first;
    this.last = last;
  }

  List<String> evenPorts() {
    int[] ports = IntStream.rangeClosed(first, last).filter(port -> port % 2 == 0).toArray();
    return Arrays.stream(ports).mapToObj(port -> "p" + port).collect(Collectors.toList());
  }

  public static String run() throws Exception {
    return new PortRangeSummary(8000, 8003).evenPorts().toString();
  }
}
