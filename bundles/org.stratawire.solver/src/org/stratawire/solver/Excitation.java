package org.stratawire.solver;

import org.apache.commons.math3.complex.Complex;

/** A source. All sources of a problem act together. */
public sealed interface Excitation {
  /** Returns its name. */
  String name();

  /** Returns where it is. */
  Site site();

  /** Returns its phasor, in volts or amperes. */
  Complex amplitude();

  /** A uniform field over a gap, which drives current from the wire's start to its end. */
  record Voltage(String name, Site site, double gap, Complex amplitude) implements Excitation {}

  /** A current from remote earth into a point of a wire. */
  record Current(String name, Site site, Complex amplitude) implements Excitation {}

  /** A current that is forced through a gap, from the wire's start to its end. */
  record SeriesCurrent(String name, Site site, double gap, Complex amplitude)
      implements Excitation {}
}
