// kind: waste
// want: [dim, spot]
// fix: exact
// about: an ImmutableList field is copied before an unknown callback sees each element
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

public class StageCues {
  private final ImmutableList<String> cues;

  StageCues(String... cues) {
    this.cues = ImmutableList.copyOf(cues);
  }

  void play(Consumer<String> desk) {
    new ArrayList<>(cues).forEach(desk);
  }

  public static String run() throws Exception {
    List<String> seen = new ArrayList<>();
    new StageCues("dim", "spot").play(seen::add);
    return seen.toString();
  }
}
