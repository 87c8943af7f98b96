// kind: bug
// want: [a, b, c]
// fix: exact
// about: lazy filter on a getter of another file whose answer the round changes
import com.google.common.collect.*;
import java.util.*;

public class StepChain {
  static List<String> drain(List<ChainStep> given) {
    List<ChainStep> steps = new ArrayList<>(given);
    List<String> log = new ArrayList<>();
    for (ChainStep step : Iterables.filter(steps, ChainStep::isReady)) {
      log.add(step.getName());
      step.done = true;
      steps.remove(step);
    }
    return log;
  }
  public static String run() throws Exception {
    ChainStep a = new ChainStep("a", null);
    ChainStep b = new ChainStep("b", a);
    return drain(List.of(a, b, new ChainStep("c", b))).toString();
  }
}
