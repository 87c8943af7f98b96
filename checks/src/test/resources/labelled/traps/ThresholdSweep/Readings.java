import java.util.List;
import java.util.stream.Stream;

public class Readings {
  int threshold;
  private final List<Integer> values = List.of(5, 15, 25);
  Stream<Integer> getAlarms() {
    return values.stream().filter(v -> v > threshold);
  }
}
