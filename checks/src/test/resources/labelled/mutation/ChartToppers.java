// kind: bug
// want: [a, b] of 5
// fix: open
// about: a subList is read after a helper appended to its parent
import java.util.ArrayList;
import java.util.List;

public class ChartToppers {
  private final List<String> songs = new ArrayList<>(List.of("a", "b", "c", "d"));

  private void enter(String song) {
    songs.add(song);
  }

  String headline() {
    var top = songs.subList(0, 2);
    enter("e");
    return top + " of " + songs.size();
  }

  public static String run() throws Exception {
    return new ChartToppers().headline();
  }
}
