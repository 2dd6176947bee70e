package org.gfamily.internal.report.chart;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.ImmutableDoubleArray;
import java.awt.Color;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gfamily.internal.report.figure.FigurePanel;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.figure.PlotAxis;
import org.gfamily.internal.report.figure.Surface;
import org.junit.jupiter.api.Test;

class DrawingTest {
  private static final double[] X = IntStream.range(0, 200).asDoubleStream().toArray();

  private static Drawing curves(int count) {
    Plot.Builder plot = Plot.builder("Lines", PlotAxis.linear("time"), PlotAxis.linear("level"));
    for (int i = 0; i < count; i++) {
      int offset = i;
      plot.line("line " + i, X, Arrays.stream(X).map(x -> x + offset).toArray());
    }
    return Drawing.untitled(plot.build());
  }

  @Test
  void tenCurvesDifferInTheirDashesWhichRunOnAlongEachCurve() {
    List<PaintedPath> lines =
        curves(10).marks().stream()
            .filter(mark -> mark.pen().clip() != null && mark.pen().stroke() != null)
            .toList();
    assertThat(lines)
        .extracting(mark -> Arrays.toString(mark.pen().stroke().getDashArray()))
        .hasSize(10)
        .doesNotHaveDuplicates();
    assertThat(lines).extracting(DrawingTest::pieces).containsOnly(1);
  }

  private static int pieces(PaintedPath mark) {
    int moves = 0;
    for (PathIterator path = mark.path().getPathIterator(null); !path.isDone(); path.next()) {
      moves += path.currentSegment(new double[6]) == PathIterator.SEG_MOVETO ? 1 : 0;
    }
    return moves;
  }

  @Test
  void svgNamesItsAxesAndLegendAndIsTheSameEveryTime() {
    assertThat(Svg.element(curves(2), "a"))
        .contains("<title>Lines: level against time; line 0; line 1.</title>")
        .isEqualTo(Svg.element(curves(2), "a"));
  }

  @Test
  void pdfPointsToItsObjectsAndNeedsNoFont() {
    String pdf = new String(ImageFormat.PDF.encode(curves(2), 96), ISO_8859_1);
    int table = Integer.parseInt(pdf.replaceAll("(?s).*startxref\n(\\d+)\n%%EOF\n", "$1"));
    List<String> entries = pdf.substring(table).lines().toList();
    assertThat(entries).startsWith("xref", "0 5");
    for (int object = 1; object < 5; object++) {
      int offset = Integer.parseInt(entries.get(2 + object).substring(0, 10));
      assertThat(pdf.substring(offset)).startsWith(object + " 0 obj");
    }
    assertThat(pdf).startsWith("%PDF").doesNotContain("/Font");
  }

  @Test
  void aSurfaceDarkensAsItRises() throws IOException {
    ImmutableDoubleArray grid = ImmutableDoubleArray.of(0, 1, 2, 3);
    ImmutableDoubleArray rising =
        ImmutableDoubleArray.copyOf(IntStream.range(0, 16).mapToDouble(i -> i % 4));
    FigurePanel surface =
        new Surface("", "", PlotAxis.linear("a"), PlotAxis.linear("b"), grid, grid, rising);
    BufferedImage image =
        ImageIO.read(
            new ByteArrayInputStream(ImageFormat.PNG.encode(Drawing.untitled(surface), 192)));
    assertThat(image.getWidth()).isEqualTo(2 * PanelSize.STANDARD.width());
    assertThat(IntStream.of(760, 450, 200).map(x -> new Color(image.getRGB(x, 300)).getGreen()))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Property(seed = "1", tries = 200)
  void aTickIsLabelledWithItsValueAtAnyScale(
      @ForAll @IntRange(min = -280, max = 280) int exponent,
      @ForAll @IntRange(min = -1_000_000, max = 1_000_000) int start) {
    double from = Double.parseDouble(start + "e" + exponent);
    AxisScale scale =
        AxisScale.of(
            PlotAxis.linear(""),
            DoubleStream.of(from, Double.parseDouble((start + 7) + "e" + exponent)));
    assertThat(scale.fraction(scale.coordinate(from))).isCloseTo(0, within(1e-6));
    assertThat(Double.parseDouble(scale.label(scale.from()).replace('−', '-'))).isEqualTo(from);
  }

  @Test
  void drawsAwkwardNumbersWithinBounds() {
    for (double[] values :
        List.of(
            new double[] {0, 0},
            new double[] {1e-300, 1e300},
            new double[] {-1e-250, 3e-250},
            new double[] {1, Math.nextUp(1.0)},
            new double[] {-Double.MAX_VALUE, Double.MIN_VALUE},
            new double[] {Double.NaN, Double.POSITIVE_INFINITY})) {
      Plot plot =
          Plot.builder("", PlotAxis.linear("x"), PlotAxis.log("y"))
              .line("a", values, values)
              .build();
      assertThat(Drawing.untitled(plot).marks())
          .allSatisfy(mark -> assertThat(mark.path().getBounds2D().getHeight()).isLessThan(1e5));
    }
  }
}
