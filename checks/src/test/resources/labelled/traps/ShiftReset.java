// kind: clean
// want: ann,bo;00
// fix: exact
// about: the source is cleared through a list of lists
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class ShiftReset {
  public static String run() throws Exception {
    List<String> early = new ArrayList<>(List.of("ann", "bo"));
    List<String> late = new ArrayList<>(List.of("cy"));
    List<String> worked = new ArrayList<>(early);
    for (List<String> shift : Arrays.asList(early, late)) {
      shift.clear();
    }
    return String.join(",", worked) + ";" + early.size() + late.size();
  }
}
