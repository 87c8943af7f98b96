// kind: bug
// want: 3 [1, 2, 3]
// fix: exact
// about: a helper with a lost write, called from a loop over the list
import java.util.ArrayList;
import java.util.List;

public class DecayInRound {
  private final List<Integer> timers = new ArrayList<>(List.of(4, 5, 6));
  private void tick() {
    for (int t : timers) t--;
  }
  String play() {
    int turns = 0;
    for (int timer : timers) {
      if (timer > 0) turns++;
      tick();
    }
    return turns + " " + timers;
  }

  public static String run() {
    return new DecayInRound().play();
  }
}
