import java.util.*;

class Seating {
  static void overflow(List<String> seats, List<String> waiting) {
    for (String name : seats.subList(2, seats.size())) {
      waiting.add(name);
      seats.remove(name);
    }
  }
}
