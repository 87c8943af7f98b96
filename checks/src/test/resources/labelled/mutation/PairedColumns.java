// kind: bug
// want: [ann, di] [5, 7]
// fix: exact
// about: an index loop removes from two parallel lists through a helper; the index must step back once only
import java.util.ArrayList;
import java.util.List;

public class PairedColumns {
  private final List<String> names = new ArrayList<>(List.of("ann", "bo", "cy", "di"));
  private final List<Integer> points = new ArrayList<>(List.of(5, 0, 0, 7));

  private void dropRow(int row) {
    names.remove(row);
    points.remove(row);
  }

  void prune() {
    for (int row = 0; row < names.size(); row++) {
      if (points.get(row) == 0) {
        dropRow(row);
      }
    }
  }

  public static String run() throws Exception {
    var sheet = new PairedColumns();
    sheet.prune();
    return sheet.names + " " + sheet.points;
  }
}
