// kind: bug
// want: [30, 20, 10]
// fix: exact
// about: the removal condition reads a running total that is not effectively final
import java.util.ArrayList;
import java.util.List;

public class CanalTonnage {

  public static String run() throws Exception {
    List<Integer> barges = new ArrayList<>(List.of(30, 80, 20, 70, 10));
    int load = 0;
    for (var barge : barges) {
      if (load + barge > 60) {
        barges.remove(barge);
      } else {
        load += barge;
      }
    }
    return barges.toString();
  }
}
