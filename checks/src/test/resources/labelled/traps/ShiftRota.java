// kind: bug
// want: [ann, dee, ann, dee]
// fix: exact
// about: cached size also counts the shifts that the remaining staff share
import java.util.*;

public class ShiftRota {
  static List<String> assign(List<String> staff, Set<String> away) {
    int n = staff.size();
    for (int i = 0; i < n; i++) {
      if (away.contains(staff.get(i))) {
        staff.remove(i);
      }
    }
    List<String> shifts = new ArrayList<>();
    for (int s = 0; s < n; s++) {
      shifts.add(staff.get(s % staff.size()));
    }
    return shifts;
  }
  public static String run() throws Exception {
    return assign(new ArrayList<>(List.of("ann","bob","cy","dee")), Set.of("bob","cy")).toString();
  }
}
