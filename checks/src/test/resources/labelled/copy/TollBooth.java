// kind: waste
// want: 14
// fix: exact
// about: a copied field is read by a loop whose body is a switch expression on a record component
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;

public class TollBooth {
  record Vehicle(String plate, int axles) {}

  private final Deque<Vehicle> lane = new ArrayDeque<>();

  int takings() {
    int sum = 0;
    var waiting = new ArrayList<>(this.lane);
    for (var vehicle : waiting) {
      sum +=
          switch (vehicle.axles()) {
            case 2 -> 3;
            case 3 -> 5;
            default -> 11;
          };
    }
    return sum;
  }

  public static String run() throws Exception {
    TollBooth booth = new TollBooth();
    booth.lane.add(new Vehicle("K1", 2));
    booth.lane.add(new Vehicle("K2", 5));
    return String.valueOf(booth.takings());
  }
}
