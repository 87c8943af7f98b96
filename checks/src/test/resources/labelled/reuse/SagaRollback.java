// kind: clean
// want: [do a, do b, undo b, undo a, redo a, redo b]
// about: a ListIterator is drained, rewound by a helper and drained again
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;

public class SagaRollback {
  private final List<String> log = new ArrayList<>();

  private void undo(ListIterator<String> steps) {
    while (steps.hasPrevious()) {
      log.add("undo " + steps.previous());
    }
  }

  void rehearse(List<String> plan) {
    ListIterator<String> steps = plan.listIterator();
    while (steps.hasNext()) log.add("do " + steps.next());
    undo(steps);
    while (steps.hasNext()) log.add("redo " + steps.next());
  }

  public static String run() throws Exception {
    SagaRollback saga = new SagaRollback();
    saga.rehearse(List.of("a", "b"));
    return saga.log.toString();
  }
}
