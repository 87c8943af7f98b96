// kind: clean
// want: [j1, j2] []
// about: two lists from one EnumMap under different constant keys are distinct
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

public class StageAdvancer {
  enum Stage { QUEUED, RUNNING }

  private final Map<Stage, List<String>> jobs = new EnumMap<>(Stage.class);

  private List<String> in(Stage stage) {
    return jobs.computeIfAbsent(stage, unused -> new ArrayList<>());
  }

  void startAll() {
    for (String job : in(Stage.QUEUED)) {
      in(Stage.RUNNING).add(job);
    }
    in(Stage.QUEUED).clear();
  }

  public static String run() throws Exception {
    StageAdvancer scheduler = new StageAdvancer();
    scheduler.in(Stage.QUEUED).addAll(List.of("j1", "j2"));
    scheduler.startAll();
    return scheduler.in(Stage.RUNNING) + " " + scheduler.in(Stage.QUEUED);
  }
}
