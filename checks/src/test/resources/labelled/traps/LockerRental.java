// kind: bug
// want: {ann=4} [1, 5, 6]
// fix: exact
// about: break is missing: the match is put under a fixed key
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class LockerRental {
  final List<Integer> free = new ArrayList<>(List.of(1,4,5,6));
  final Map<String,Integer> rented = new TreeMap<>();
  void rent(String who, int size) {
    for (Integer l : free) {
      if (l >= size) {
        rented.put(who, l);
        free.remove(l);
      }
    }
  }
  public static String run() throws Exception {
    LockerRental o = new LockerRental();
    o.rent("ann", 3);
    return o.rented + " " + o.free;
  }
}
