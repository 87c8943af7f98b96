// kind: clean
// want: 9 hits=3
// about: the filter reads a primitive field that the loop writes
import java.util.List;

public class RisingThreshold {
  private int highWater = 2;
  private int hits;

  void absorb(List<Integer> readings) {
    List<Integer> above = readings.stream().filter(r -> r > highWater).toList();
    for (int reading : above) {
      highWater = Math.max(highWater, reading);
      hits++;
    }
  }

  public static String run() throws Exception {
    RisingThreshold gauge = new RisingThreshold();
    gauge.absorb(List.of(9, 1, 4, 5));
    return gauge.highWater + " hits=" + gauge.hits;
  }
}
