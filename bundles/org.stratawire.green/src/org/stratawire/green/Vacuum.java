package org.stratawire.green;

/** The constants of free space. */
public final class Vacuum {
  /** The speed of light, in m/s. */
  public static final double LIGHT_SPEED = 299_792_458;

  /** μ0, in H/m. */
  public static final double PERMEABILITY = 4e-7 * Math.PI;

  /** ε0, in F/m. */
  public static final double PERMITTIVITY = 1 / (PERMEABILITY * LIGHT_SPEED * LIGHT_SPEED);

  private Vacuum() {}
}
