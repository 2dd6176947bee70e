package org.gfamily.internal.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Styles that differ in dashes and marker as well as in colour, and so survive greyscale. */
final class Palette {
  static final Color INK = new Color(0x222222);
  static final Color FAINT = new Color(0x8c8c8c);
  static final Color SHADE = new Color(0xe4e4e4);

  /** After Okabe and Ito (2008), for readers with any kind of colour vision. */
  private static final List<Integer> COLOURS =
      List.of(0x0072b2, 0xd55e00, 0x009e73, 0x882255, 0xe69f00, 0x333333, 0x56b4e9, 0xcc79a7);

  private static final List<float[]> DASHES =
      List.of(
          new float[] {8, 4},
          new float[] {2, 3},
          new float[] {10, 3, 2, 3},
          new float[] {16, 5},
          new float[] {4, 4},
          new float[] {8, 3, 2, 3, 2, 3},
          new float[] {2, 7},
          new float[] {14, 3, 5, 3},
          new float[] {5, 9});

  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.SQUARE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_DOWN,
          SeriesMarkers.CROSS,
          SeriesMarkers.PLUS);

  /** Stops of a ramp whose lightness falls steadily. */
  private static final List<Integer> RAMP =
      List.of(0xfbf4b8, 0x9ed89b, 0x35a7a5, 0x2b6398, 0x2a1a5e);

  private Palette() {}

  static Color colour(int style) {
    return new Color(COLOURS.get(style % COLOURS.size()));
  }

  static Marker marker(int style) {
    return MARKERS.get(style % MARKERS.size());
  }

  static BasicStroke stroke(int style, float width) {
    int pattern = style % (DASHES.size() + 1);
    return pattern == 0
        ? solid(width)
        : new BasicStroke(
            width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES.get(pattern - 1), 0);
  }

  static BasicStroke solid(float width) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  }

  /** Returns the colour of a level, from light at 0 to dark at 1. */
  static Color ramp(double level) {
    double place = level * (RAMP.size() - 1);
    int stop = Math.min((int) place, RAMP.size() - 2);
    float[] mixed = new Color(RAMP.get(stop)).getRGBColorComponents(null);
    float[] next = new Color(RAMP.get(stop + 1)).getRGBColorComponents(null);
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] += (float) (place - stop) * (next[i] - mixed[i]);
    }
    return new Color(mixed[0], mixed[1], mixed[2]);
  }
}
