// kind: bug
// want: saved [a, b]
// fix: exact
// about: a property listener clears the dirty mark
import java.beans.PropertyChangeSupport;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

public class DirtyFields {
  static final Set<String> dirty = new TreeSet<>();
  static final PropertyChangeSupport events = new PropertyChangeSupport("form");
  static String save() {
    Stream<String> fields = List.copyOf(dirty).stream();
    fields.forEach(f -> events.firePropertyChange(f, "dirty", "saved"));
    return "saved " + fields.toList();
  }
  public static String run() throws Exception {
    events.addPropertyChangeListener(e -> dirty.remove(e.getPropertyName())); dirty.addAll(List.of("a", "b")); return save();
  }
}
