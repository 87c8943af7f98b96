package dev.iterlint.output.baseline;

import dev.iterlint.engine.Fingerprint;
import java.text.Normalizer;

/** One line of a baseline: a finding in the file at {@code path}, seen from the baseline. */
record Entry(String path, Fingerprint fingerprint) {
  Entry {
    path = portable(path);
    fingerprint =
        new Fingerprint(fingerprint.check(), portable(fingerprint.member()), fingerprint.hash());
  }

  /** Windows writes backslashes, and macOS may take accented letters apart. */
  static String portable(String path) {
    return Normalizer.normalize(path.replace('\\', '/'), Normalizer.Form.NFC);
  }

  /** The entry as the file has it. */
  @Override
  public String toString() {
    return String.join(
        " ",
        path.startsWith("#") ? "./" + path : path,
        fingerprint.check(),
        fingerprint.member(),
        fingerprint.hash());
  }
}
