// kind: waste
// want: 11
// fix: exact
// about: a list field is turned into an array for one loop that writes a primitive field
import java.util.ArrayList;
import java.util.List;

public class CanalLocks {
  record Chamber(String name, int rise) {}

  private final List<Chamber> chambers = new ArrayList<>();
  private int totalRise;

  void survey() {
    Chamber[] all = this.chambers.toArray(new Chamber[0]);
    for (Chamber chamber : all) {
      totalRise += Math.abs(chamber.rise());
    }
  }

  public static String run() throws Exception {
    CanalLocks canal = new CanalLocks();
    canal.chambers.add(new Chamber("top", 4));
    canal.chambers.add(new Chamber("bottom", -7));
    canal.survey();
    return String.valueOf(canal.totalRise);
  }
}
