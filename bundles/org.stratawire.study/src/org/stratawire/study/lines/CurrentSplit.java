package org.stratawire.study.lines;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * How a fault current divides between the soil at a site and its lines.
 *
 * @param intoLines the current that all lines carry away
 * @param lines the state of each
 * @param amperesPerVolt how much that current changes if the site's own rise is off by one volt
 */
public record CurrentSplit(Complex intoLines, List<LineProfile> lines, double amperesPerVolt) {
  /** That of a site with no lines. */
  public static final CurrentSplit NONE = new CurrentSplit(Complex.ZERO, List.of(), 0);

  /**
   * Joins some lines to a site.
   *
   * @param phasor what each ampere of a line's {@link EarthWire#current} stands for
   * @param alone the site's potential rise with no lines
   * @param impedance that of the site to earth
   */
  public static CurrentSplit of(
      List<EarthWire> wires, Complex phasor, Complex alone, Complex impedance) {
    List<Ladder> ladders =
        wires.stream().map(each -> new Ladder(each, phasor.multiply(each.current()))).toList();
    Complex admittance =
        ladders.stream().map(Ladder::admittance).reduce(Complex.ZERO, Complex::add);
    Complex loop = admittance.multiply(impedance).add(1);
    Complex intoLines =
        ladders.stream()
            .map(each -> each.currentAt(alone))
            .reduce(Complex.ZERO, Complex::add)
            .divide(loop);
    Complex rise = alone.subtract(impedance.multiply(intoLines));
    return new CurrentSplit(
        intoLines,
        ladders.stream().map(each -> each.profile(rise)).toList(),
        admittance.divide(loop).abs());
  }
}
