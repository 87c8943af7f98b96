// kind: bug
// want: 1
// fix: exact
// about: a weak reference is compared with the observer it refers to
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class WeakObserverList {
  interface Observer {
    void changed();
  }

  private final List<WeakReference<Observer>> observers = new ArrayList<>();

  void detach(Observer observer) {
    Iterator<WeakReference<Observer>> it = observers.iterator();
    while (it.hasNext()) {
      if (observer.equals(it.next())) {
        it.remove();
      }
    }
  }

  public static String run() throws Exception {
    WeakObserverList model = new WeakObserverList();
    Observer chart = () -> {};
    Observer table = () -> {};
    model.observers.add(new WeakReference<>(chart));
    model.observers.add(new WeakReference<>(table));
    model.detach(chart);
    return "" + model.observers.size();
  }
}
