import java.util.*;

class VoteCaps {
  static void cap(List<String> votes) {
    Map<String, Integer> counts = new HashMap<>();
    for (String vote : votes) {
      switch (counts.merge(vote, 1, Integer::sum)) {
        case 1, 2 -> {}
        default -> votes.remove(vote);
      }
    }
  }
}
