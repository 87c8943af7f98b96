// kind: bug
// want: [1:new, 2:new]
// fix: exact
// about: equals by id is inherited; a helper removes by value
import java.util.ArrayList;
import java.util.List;

public class StaleRevisions {
  static class Entity {
    final int id;
    Entity(int id) {
      this.id = id;
    }
    @Override public boolean equals(Object o) {
      return o instanceof Entity e && e.id == id;
    }
    @Override public int hashCode() {
      return id;
    }
  }
  static class Doc extends Entity {
    final boolean stale;
    Doc(int id, boolean stale) {
      super(id);
      this.stale = stale;
    }
    @Override public String toString() {
      return id + (stale ? ":old" : ":new");
    }
  }
  private final List<Doc> docs = new ArrayList<>();
  void purge() {
    for (Doc doc : docs) {
      if (doc.stale) {
        discard(doc);
      }
    }
  }
  void discard(Doc doc) {
    docs.remove(doc);
  }
  public static String run() throws Exception {
    StaleRevisions s = new StaleRevisions();
    s.docs.add(new Doc(1, false));
    s.docs.add(new Doc(1, true));
    s.docs.add(new Doc(2, false));
    s.docs.add(new Doc(3, true));
    s.purge();
    return s.docs.toString();
  }
}
