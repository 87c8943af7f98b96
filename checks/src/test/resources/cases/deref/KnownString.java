import java.util.*;

class KnownString {
  int count;

  void listed(Set<String> known) {
    for (CharSequence word : List.<CharSequence>of("a", "b")) {
      count += known.contains(word) ? 1 : 0;
    }
  }

  long filtered(List<CharSequence> words, Set<String> known) {
    return words.stream().filter(String.class::isInstance).filter(known::contains).count();
  }

  void keys(Map<CharSequence, Integer> ages, Set<String> known) {
    for (CharSequence name : ages.keySet()) {
      count += known.contains(name) ? 1 : 0;
    }
  }

  void anyText(List<CharSequence> words, Set<String> known) {
    for (CharSequence word : words) {
      // finding: [BoxedElementMismatch] 'word' (CharSequence) is, unless it is a String, never found among the String elements of 'known'; convert it to a String (sure fix: convert before comparing)
      count += known.contains(word) ? 1 : 0;
    }
  }
}
