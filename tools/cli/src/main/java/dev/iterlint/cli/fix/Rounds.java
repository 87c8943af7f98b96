package dev.iterlint.cli.fix;

import dev.iterlint.cli.compiler.Analysis;
import dev.iterlint.cli.compiler.CheckedFile;
import dev.iterlint.cli.compiler.Request;
import dev.iterlint.cli.project.CannotCheckException;
import dev.iterlint.cli.project.Skipped;
import dev.iterlint.cli.project.Source;
import dev.iterlint.cli.project.SourceSet;
import dev.iterlint.cli.project.SourceText;
import dev.iterlint.engine.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Checks a source set, and checks the files that get fixes again until no fix is left. Writes
 * nothing.
 */
public final class Rounds implements Request {
  /** Only fixes that undo each other would take this many. */
  private static final int MOST_ROUNDS = 100;

  private final Predicate<Diagnostic> isToBeFixed;
  private final Runnable onFile;
  private final List<CheckedFile> unchanged = new ArrayList<>();
  private final List<Skipped> skipped = new ArrayList<>();
  private final Map<Path, Draft> drafts = new TreeMap<>();

  /** {@code onFile} runs once for each file, after its first check. */
  public Rounds(Predicate<Diagnostic> isToBeFixed, Runnable onFile) {
    this.isToBeFixed = isToBeFixed;
    this.onFile = onFile;
  }

  public void run(SourceSet set, Analysis analysis) throws CannotCheckException {
    List<Source> sources = set.sources();
    for (int round = 0; round < MOST_ROUNDS && !sources.isEmpty(); round++) {
      analysis.run(set.of(sources), this);
      sources =
          sources.stream()
              .filter(
                  source -> draftOf(source.file()).filter(draft -> !draft.isSettled()).isPresent())
              .toList();
    }
  }

  /** The files that had nothing to fix. */
  public List<CheckedFile> unchanged() {
    return unchanged;
  }

  public Collection<Draft> drafts() {
    return drafts.values();
  }

  public List<Skipped> skipped() {
    return skipped;
  }

  @Override
  public String textOf(Source source) throws IOException {
    Optional<Draft> draft = draftOf(source.file());
    return draft.isPresent() ? draft.get().textToCheck() : source.read().text();
  }

  @Override
  public boolean wantsFixed(Source source, Diagnostic finding, int earlier) {
    return isToBeFixed.test(finding)
        && draftOf(source.file()).map(draft -> draft.admits(finding, earlier)).orElse(true);
  }

  @Override
  public boolean comparesErrors(Source source) {
    return drafts.containsKey(source.file());
  }

  @Override
  public void checked(CheckedFile file) {
    draftOf(file.source().file())
        .ifPresentOrElse(draft -> draft.checked(file), () -> checkedFirst(file));
  }

  @Override
  public void skipped(Skipped file) {
    draftOf(file.file())
        .ifPresentOrElse(
            draft -> draft.failed(file.reason()),
            () -> {
              skipped.add(file);
              onFile.run();
            });
  }

  private void checkedFirst(CheckedFile file) {
    onFile.run();
    if (file.fixes().edits().isEmpty()) {
      unchanged.add(file);
      return;
    }
    try {
      SourceText original = file.source().read();
      if (!original.text().equals(file.text())) {
        throw new IOException("it changed while it was checked");
      }
      drafts.put(file.source().file(), new Draft(original, file));
    } catch (IOException e) {
      skipped.add(Skipped.unreadable(file.source().file(), e));
    }
  }

  private Optional<Draft> draftOf(Path file) {
    return Optional.ofNullable(drafts.get(file));
  }
}
