// kind: bug
// want: [cy]
// fix: exact
// about: remove is given each whole group where removeAll was meant
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

public class GraduatingClasses {
  private final Set<String> enrolled = new TreeSet<>();
  private final List<String> roll = new ArrayList<>(List.of("al", "bo", "cy", "di"));

  void graduate(Map<Integer, List<String>> byYear) {
    byYear.forEach((year, leavers) -> roll.remove(leavers));
    enrolled.addAll(roll);
  }

  public static String run() throws Exception {
    GraduatingClasses school = new GraduatingClasses();
    school.graduate(Map.of(1, List.of("al", "bo"), 2, List.of("di")));
    return school.enrolled.toString();
  }
}
