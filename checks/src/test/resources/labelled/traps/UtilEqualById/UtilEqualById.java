// kind: bug
// want: [1:new, 2:new, 3:new]
// fix: exact
// about: stale versions go; equality is by id
import java.util.*;

public class UtilEqualById {
  public static String run() {
    List<IdDoc> docs = new ArrayList<>(List.of(new IdDoc(1, false), new IdDoc(1, true), new IdDoc(2, false), new IdDoc(3, false)));
    IdDoc.purge(docs, new ArrayList<>());
    return docs.toString();
  }
}
