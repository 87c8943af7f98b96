package dev.iterlint.cli.report;

/** A bar that shows on a terminal only, and leaves nothing behind. */
public final class Progress implements AutoCloseable {
  private static final int WIDTH = 30;
  private static final String CLEAR_LINE = "\r\033[K";

  private final Terminal terminal;
  private final int total;
  private int done;

  public Progress(Terminal terminal, int total) {
    this.terminal = terminal;
    this.total = total;
    draw();
  }

  public void step() {
    done++;
    if (done * 100L / total != (done - 1) * 100L / total) {
      draw();
    }
  }

  @Override
  public void close() {
    print("");
  }

  private void draw() {
    int filled = WIDTH * done / Math.max(1, total);
    print(
        "["
            + "#".repeat(filled)
            + " ".repeat(WIDTH - filled)
            + "] "
            + done
            + "/"
            + total
            + " files");
  }

  private void print(String line) {
    if (terminal.isInteractive()) {
      terminal.out().print(CLEAR_LINE + line);
      terminal.out().flush();
    }
  }
}
