import java.util.*;

class AssignedForAnotherEnd {
  static class Tally {
    int count;

    Tally increment() {
      count++;
      return this;
    }

    Tally next() {
      return new Tally();
    }
  }

  void inPlace(List<Tally> tallies) {
    for (Tally tally : tallies) {
      tally = tally.increment();
    }
  }

  void checked(List<Tally> tallies) {
    for (Tally tally : tallies) {
      tally = Objects.requireNonNull(tally);
    }
  }

  void released(List<Tally> tallies) {
    for (Tally tally : tallies) {
      tally.increment();
      tally = null;
    }
  }

  void aNewObject(List<Tally> tallies) {
    for (Tally tally : tallies) {
      // finding: [LostElementWrite] the value given to 'tally' is never read, and 'tallies' keeps its element; store the new value in it (suggested fix: store the new value)
      tally = tally.next();
    }
  }
}
