// kind: waste
// want: mo nobody
// fix: exact
// about: a collected list is used for isEmpty() and get(0) in one conditional expression
import java.util.List;
import java.util.stream.Collectors;

public class ShiftCover {
  record Nurse(String name, int hours) {}

  static String cover(List<Nurse> staff, int limit) {
    var rested = staff.stream().filter(n -> n.hours() < limit).collect(Collectors.toList());
    return rested.isEmpty() ? "nobody" : rested.get(0).name();
  }

  public static String run() throws Exception {
    List<Nurse> staff = List.of(new Nurse("li", 44), new Nurse("mo", 20), new Nurse("oz", 25));
    return cover(staff, 40) + " " + cover(staff, 5);
  }
}
