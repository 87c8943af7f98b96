// kind: bug
// want: 1
// fix: exact
// about: removeIf compares a WeakReference with its referent through Objects.equals
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

public class ObserverRoll {
  record Observer(String name) {}

  private final List<WeakReference<Observer>> observers = new ArrayList<>();

  void detach(Observer observer) {
    observers.removeIf(ref -> Objects.equals(ref, observer));
  }

  public static String run() throws Exception {
    List<Observer> live = List.of(new Observer("a"), new Observer("b"));
    ObserverRoll roll = new ObserverRoll();
    live.forEach(o -> roll.observers.add(new WeakReference<>(o)));
    roll.detach(live.get(0));
    return String.valueOf(live.size() - roll.observers.size());
  }
}
