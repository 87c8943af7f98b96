import java.util.*;

final class IdDoc {
  final int id;
  final boolean stale;
  IdDoc(int id, boolean stale) { this.id = id; this.stale = stale; }
  @Override public boolean equals(Object o) { return o instanceof IdDoc d && d.id == id; }
  @Override public int hashCode() { return id; }
  @Override public String toString() { return id + (stale ? ":old" : ":new"); }
  static void purge(List<IdDoc> docs, List<IdDoc> archive) {
    for (IdDoc doc : docs) {
      if (doc.stale) {
        archive.add(doc);
        docs.remove(doc);
      }
    }
  }
}
