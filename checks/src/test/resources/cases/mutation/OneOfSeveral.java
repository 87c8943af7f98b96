import com.google.common.collect.*;
import java.util.*;

class OneOfSeveral {
  void thin(Multiset<String> words) {
    for (String word : words.elementSet()) {
      if (words.count(word) > 1) {
        words.remove(word);
      }
    }
  }

  void cap(Multiset<String> words, int most) {
    for (Multiset.Entry<String> word : words.entrySet()) {
      if (word.getCount() > most) {
        words.remove(word.getElement(), word.getCount() - most);
      }
    }
  }

  void takesTheLastToo(Multiset<String> words) {
    for (String word : words.elementSet()) {
      if (words.count(word) > 1) {
        // finding: [MutationDuringIteration] 'words' is changed by remove() while the loop on line 22 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy)
        words.remove(word, 2);
      }
    }
  }
}
