// kind: bug
// want: [beta]
// fix: exact
// about: an AtomicReference element is looked up in a set of strings
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

public class FeatureSwitches {
  private final Set<String> unstable = Set.of("beta", "nightly");

  List<String> risky(List<AtomicReference<String>> channels) {
    List<String> risky = new ArrayList<>();
    for (var channel : channels) {
      if (unstable.contains(channel)) {
        risky.add(channel.get());
      }
    }
    return risky;
  }

  public static String run() throws Exception {
    return new FeatureSwitches().risky(List.of(new AtomicReference<>("lts"), new AtomicReference<>("beta"))).toString();
  }
}
