package org.stratawire.study.safety;

import java.util.List;
import org.stratawire.model.BodyWeight;
import org.stratawire.model.internal.standard.Ieee80;
import org.stratawire.model.internal.standard.SafetyCriterion;

/**
 * A person in a fault, and the voltages that a standard lets them bear.
 *
 * @param duration of the fault, in seconds
 * @param body the weight
 * @param soil the resistivity of the top layer
 * @param surface that of the surface layer
 * @param thickness that of the surface layer; 0 if there is none
 * @param deeper the layers under the top one, from above
 * @param criterion the standard. Its type is not meant for clients, who use the other constructors
 * @param shoes the resistance of both shoes in parallel, in ohms
 */
public record Exposure(
    double duration,
    BodyWeight body,
    double soil,
    double surface,
    double thickness,
    List<DeeperLayer> deeper,
    SafetyCriterion criterion,
    double shoes) {

  /** The length in equation (27) of IEEE Std 80-2000, in metres. */
  private static final double FOOT = 0.09;

  /**
   * A layer of soil under the top one.
   *
   * @param depth that of its top
   * @param resistivity in Ω·m
   */
  public record DeeperLayer(double depth, double resistivity) {}

  /** Copies the list. */
  public Exposure {
    deeper = List.copyOf(deeper);
  }

  /** Creates an exposure that IEEE Std 80 judges. */
  public Exposure(
      double duration,
      BodyWeight body,
      double soil,
      double surface,
      double thickness,
      List<DeeperLayer> deeper) {
    this(duration, body, soil, surface, thickness, deeper, new Ieee80(), 0);
  }

  /** Creates an exposure on uniform soil, which IEEE Std 80 judges. */
  public Exposure(double duration, BodyWeight body, double soil, double surface, double thickness) {
    this(duration, body, soil, surface, thickness, List.of());
  }

  /**
   * Returns the derating factor Cs of the surface layer, by equation (27) of IEEE Std 80-2000. A
   * thin top layer of soil is a surface layer too, so each deeper fall of the resistivity adds a
   * term of the same form. A rise adds none, and so no limit is above that on uniform soil.
   */
  public double derating() {
    double derating = 1 - FOOT * (1 - soil / surface) / (2 * thickness + FOOT);
    double least = soil;
    for (DeeperLayer layer : deeper) {
      double fall = Math.max(0, least - layer.resistivity());
      derating -= FOOT * fall / surface / (2 * (thickness + layer.depth()) + FOOT);
      least -= fall;
    }
    return derating;
  }

  /** Returns the tolerable touch voltage. */
  public double touchLimit() {
    return criterion.touchLimit(shock());
  }

  /** Returns the tolerable step voltage. */
  public double stepLimit() {
    return criterion.stepLimit(shock());
  }

  Exposure covered(double resistivity, double depth) {
    return new Exposure(duration, body, soil, resistivity, depth, deeper, criterion, shoes);
  }

  Exposure lasting(double seconds) {
    return new Exposure(seconds, body, soil, surface, thickness, deeper, criterion, shoes);
  }

  /**
   * Returns what the standard reads.
   *
   * @noreference Its type is not meant for clients.
   */
  public SafetyCriterion.Shock shock() {
    return new SafetyCriterion.Shock(duration, body, derating() * surface, shoes);
  }
}
