// kind: bug
// want: [5, 8]
// fix: exact
// about: a for-each variable over a getter's list is incremented
import java.util.ArrayList;
import java.util.List;

public class BirthdayAges {
  private final List<Integer> ages = new ArrayList<>(List.of(4, 7));

  List<Integer> getAges() {
    return ages;
  }

  void newYear() {
    for (Integer age : getAges()) {
      age++;
    }
  }

  public static String run() throws Exception {
    BirthdayAges club = new BirthdayAges();
    club.newYear();
    return club.ages.toString();
  }
}
