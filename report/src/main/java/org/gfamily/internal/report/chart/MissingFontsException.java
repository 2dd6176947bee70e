package org.gfamily.internal.report.chart;

import org.gfamily.error.ComputationException;

/** Thrown where Java cannot set text, as on a server or in a container without fonts. */
public final class MissingFontsException extends ComputationException {
  private static final long serialVersionUID = 1L;

  MissingFontsException(Throwable cause) {
    super(
        "Java finds no fonts to draw with; on Debian or Ubuntu, install fontconfig,"
            + " fonts-dejavu-core and libharfbuzz0b",
        cause);
  }
}
