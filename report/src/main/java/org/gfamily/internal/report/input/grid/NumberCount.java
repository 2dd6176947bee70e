package org.gfamily.internal.report.input.grid;

/**
 * Counts the lines that hold numbers, and the numbers on each, in the bytes of a text. So a file
 * past the limit is refused before it is decoded, which takes several times its size in memory.
 */
final class NumberCount {
  private int lines;
  private int onLine;
  private boolean inWord;

  /** Takes the next bytes, and returns whether the text is still within the limit. */
  boolean add(byte[] bytes) {
    for (byte next : bytes) {
      if (next == '\n' || next == '\r') {
        onLine = 0;
        inWord = false;
      } else if (next >= '0' && next <= '9') {
        if (!inWord && onLine++ == 0) {
          lines++;
        }
        if (lines > DataLimits.OBSERVATIONS || onLine > DataLimits.OBSERVATIONS) {
          return false;
        }
        inWord = true;
      } else if (next > 0 && next != '.' && next != '-' && next != '+') { // UTF-16 adds zeros.
        inWord = Character.isLetter(next) || next == '_';
      }
    }
    return true;
  }
}
