import java.util.*;

class TakesTheRest {
  void pieceByPiece(Iterator<String> args, List<String> files, List<String> expected) {
    for (String option : expected) {
      if (args.next().equals("--")) {
        args.forEachRemaining(files::add);
      }
    }
  }

  void allEachTime(Iterator<String> args, List<String> files, List<String> expected) {
    for (String option : expected) {
      // finding: [IteratorReuse] 'args' was drained by forEachRemaining() in an earlier round of the loop on line 13, so nothing is left to read here (suggested fix: collect the elements once, which holds them all in memory)
      args.forEachRemaining(files::add);
    }
  }
}
