// kind: bug
// want: 2
// fix: exact
// about: row number plus seat letter is looked up among seat names
import java.util.HashSet;
import java.util.Set;

public class FreeSeats {
  private final Set<String> taken = new HashSet<>();
  void book(int row, char seat) {
    taken.add(row + "" + seat);
  }
  int free(int row) {
    int n = 0;
    for (char seat : "ABC".toCharArray()) {
      if (!taken.contains(row + seat)) {
        n++;
      }
    }
    return n;
  }
  public static String run() throws Exception {
    FreeSeats f = new FreeSeats();
    f.book(1, 'A');
    return "" + f.free(1);
  }
}
