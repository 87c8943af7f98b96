// kind: clean
// want: 2 2 [keep]
// about: the loop runs over a snapshot exactly when the same flag allows removal
import java.util.ArrayList;
import java.util.List;

public class VolumePurge {
  static int purge(List<String> volumes, boolean dryRun) {
    int matched = 0;
    List<String> scan = dryRun ? volumes : new ArrayList<>(volumes);
    for (String volume : scan) {
      if (!volume.startsWith("tmp")) continue;
      matched++;
      if (!dryRun) {
        volumes.remove(volume);
      }
    }
    return matched;
  }

  public static String run() throws Exception {
    List<String> volumes = new ArrayList<>(List.of("tmp1", "tmp2", "keep"));
    return purge(volumes, true) + " " + purge(volumes, false) + " " + volumes;
  }
}
