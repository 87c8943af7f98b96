import java.util.List;

/** A deliberate miss: one call of {@code intern()} silences {@code ==} in its whole file. */
class MissedBesideIntern {
  long fileThatInterns(List<String> names, String wanted, String unrelated) {
    return names.stream().filter(name -> name == wanted).count() + unrelated.intern().length();
  }
}
