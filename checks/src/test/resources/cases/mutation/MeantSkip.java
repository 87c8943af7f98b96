import java.util.*;

class MeantSkip {
  void unescape(List<Character> text) {
    for (int i = 0; i < text.size(); i++) {
      if (text.get(i) == '\\') {
        text.remove(i);
      }
    }
  }

  void addUpPairs(List<Integer> sums) {
    for (int i = 0; i < sums.size() - 1; i++) {
      sums.set(i + 1, sums.get(i) + sums.get(i + 1));
      sums.remove(i);
    }
  }

  void dropsDashes(List<Character> text) {
    for (int i = 0; i < text.size(); i++) {
      if (text.get(i) == '-') {
        // finding: [RemovalSkipsElement] 'text' loses the element at 'i', so the next one moves there and the loop on line 20 skips it (suggested fix: step back after removing)
        text.remove(i);
      }
    }
  }
}
