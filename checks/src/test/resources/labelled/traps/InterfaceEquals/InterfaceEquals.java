// kind: bug
// want: [1:live, 2:live]
// fix: exact
// about: elements of an interface whose class has equals by id
import java.util.*;

public class InterfaceEquals {
  static final List<Doc> docs = new ArrayList<>();
  static void discard(Doc d) { docs.remove(d); }
  static void purge() { for (Doc d : docs) { if (d.isDraft()) { discard(d); } } }

  public static String run() throws Exception {
    docs.add(new DocImpl(1,false)); docs.add(new DocImpl(1,true)); docs.add(new DocImpl(3,true)); docs.add(new DocImpl(2,false)); purge(); return docs.toString();
  }
}
