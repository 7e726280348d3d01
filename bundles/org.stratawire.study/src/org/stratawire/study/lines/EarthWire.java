package org.stratawire.study.lines;

import org.apache.commons.math3.complex.Complex;
import org.stratawire.model.PowerLine;
import org.stratawire.model.value.RealList;

/**
 * An earth wire, neutral or sheath from the site to a remote station.
 *
 * @param name that of its line
 * @param spans their number. A tower stands between each two
 * @param self the impedance of one span with earth return, in ohms
 * @param mutual that between one span and the faulted phase
 * @param towerResistance that of each tower to earth; it may be infinite
 * @param remoteResistance that of the remote station; it may be infinite
 * @param current the part of the fault current that its phase brings, in amperes
 */
public record EarthWire(
    String name,
    int spans,
    Complex self,
    Complex mutual,
    double towerResistance,
    double remoteResistance,
    double current) {
  /** Returns that of a valid line. */
  public static EarthWire of(PowerLine line) {
    return new EarthWire(
        line.getName(),
        line.getSpans(),
        impedance(line.getSelfImpedance()),
        line.getMutualImpedance() == null ? Complex.ZERO : impedance(line.getMutualImpedance()),
        line.isSetTowerResistance() ? line.getTowerResistance() : Double.POSITIVE_INFINITY,
        line.getRemoteResistance(),
        line.getCurrent());
  }

  /** Returns the share of the phase current that an endless line leaves to the soil. */
  public double reductionFactor() {
    return new SpanImpedances(self, mutual).reductionFactor();
  }

  /** Returns whether a tower or the remote station joins it to the soil. */
  public boolean isEarthed() {
    return Double.isFinite(remoteResistance) || spans > 1 && Double.isFinite(towerResistance);
  }

  private static Complex impedance(RealList parts) {
    return new Complex(parts.values().get(0), parts.values().get(1));
  }
}
