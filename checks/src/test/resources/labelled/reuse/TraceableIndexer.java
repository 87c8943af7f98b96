// kind: bug
// want: 3 [indexing [x, y, z]]
// fix: exact
// about: a trace branch prints the iterator with Guava before the real loop
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;

public class TraceableIndexer {
  private final List<String> trace = new ArrayList<>();
  private boolean tracing;

  int index(Collection<String> documents) {
    Iterator<String> cursor = documents.iterator();
    if (tracing) {
      trace.add("indexing " + Iterators.toString(cursor));
    }
    int characters = 0;
    for (; cursor.hasNext(); ) {
      characters += cursor.next().length();
    }
    return characters;
  }

  public static String run() throws Exception {
    TraceableIndexer indexer = new TraceableIndexer();
    indexer.tracing = true;
    return indexer.index(List.of("x", "y", "z")) + " " + indexer.trace;
  }
}
