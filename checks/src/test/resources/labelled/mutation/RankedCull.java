// kind: clean
// want: [9]
// about: sorted() buffers the whole source before forEach removes from it
import java.util.ArrayList;
import java.util.List;

public class RankedCull {

  public static String run() throws Exception {
    List<Integer> scores = new ArrayList<>(List.of(4, 9, 1, 3));
    scores.stream().filter(score -> score < 5).sorted().forEach(scores::remove);
    return scores.toString();
  }
}
