package org.stratawire.study.soil;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.stratawire.solver.InputException;
import org.stratawire.study.soil.Observations.Reading;

/**
 * One set of layers that is fitted to one traverse or to several.
 *
 * @param traverses those that were fitted, in the order given
 * @param soil the layers
 * @param misfitPercent 100 times the rms of fitted / measured − 1, over the readings that are used
 * @param notes the shift factors, in words
 * @param warnings what the user should doubt
 */
public record SurveyFit(
    List<TraverseFit> traverses,
    Layering soil,
    double misfitPercent,
    List<String> notes,
    List<String> warnings) {
  /**
   * Fits layers to all the readings that are used.
   *
   * @param layers how many, or empty for the fewest that the readings support
   * @param shifts whether Schlumberger readings may jump where MN changes
   * @throws InputException if there are too few spacings for the layers
   */
  public static SurveyFit of(List<Traverse> traverses, OptionalInt layers, boolean shifts) {
    Observations measured =
        Observations.of(traverses.stream().map(TraverseFit::unshifted).toList(), true);
    checkCount(layers.orElse(SoilFit.FEWEST_LAYERS), measured.distinctSpacings());
    // The factors are settled first, or they would stand in for missing layers or other traverses.
    List<Screening> screenings =
        traverses.stream().map(each -> new Screening(each, shifts)).toList();
    List<TraverseFit> shifted = screenings.stream().map(Screening::shifted).toList();
    Solution supported =
        screenings.size() == 1
            ? screenings.get(0).solution().orElseThrow()
            : supportedJointly(shifted, screenings);
    // Relative residuals give the least misfit, but would favour the lowest of several traverses.
    var inversion = new Inversion(Observations.of(shifted, traverses.size() > 1));
    Solution best = inversion.best(layers.orElse(supported.layers()));
    var remarks = new FitRemarks(best, supported, screenings);
    return new SurveyFit(
        shifted,
        best.soil(),
        misfitPercent(shifted, best.soil()),
        remarks.notes(),
        remarks.warnings(inversion.loose(best)));
  }

  /**
   * Compares given layers with some traverses. Schlumberger readings get the shift factors that a
   * fit would find.
   */
  public static SurveyFit comparing(List<Traverse> traverses, Layering soil) {
    List<TraverseFit> shifted =
        traverses.stream()
            .map(
                each ->
                    each.data().wenner()
                        ? TraverseFit.unshifted(each)
                        : new Screening(each, true).shifted())
            .toList();
    boolean jumps =
        shifted.stream()
            .flatMapToDouble(each -> Arrays.stream(each.factors()))
            .anyMatch(factor -> factor != 1);
    return new SurveyFit(
        shifted,
        soil,
        misfitPercent(shifted, soil),
        jumps
            ? List.of(
                "the values from the layers include a shift factor for each distance MN, as the readings jump where it changes")
            : List.of(),
        List.of());
  }

  /** Returns the number of layers. */
  public int layers() {
    return soil.resistivities().length;
  }

  /** Returns whether a traverse took part. */
  public boolean includes(Traverse traverse) {
    return traverses.stream().anyMatch(each -> each.traverse().equals(traverse));
  }

  /** Returns how a traverse is compared with these layers. One that took no part has no shifts. */
  public TraverseFit against(Traverse traverse) {
    return traverses.stream()
        .filter(each -> each.traverse().equals(traverse))
        .findFirst()
        .orElseGet(() -> TraverseFit.unshifted(traverse));
  }

  /** Returns the misfit of this fit's layers to one traverse. */
  public double misfitPercent(TraverseFit traverse) {
    return misfitPercent(List.of(traverse), soil);
  }

  static double misfitPercent(List<TraverseFit> traverses, Layering soil) {
    return Math.sqrt(
        traverses.stream()
            .flatMapToDouble(
                each -> {
                  double[] misfits = each.misfitsPercent(soil);
                  return Arrays.stream(each.data().usedPoints())
                      .mapToDouble(k -> misfits[k] * misfits[k]);
                })
            .average()
            .orElse(Double.NaN));
  }

  private static Solution supportedJointly(List<TraverseFit> shifted, List<Screening> screenings) {
    Observations sound = Observations.of(shifted, true);
    for (int t = 0; t < screenings.size(); t++) {
      for (Reading stray : screenings.get(t).strays()) {
        sound = sound.without(new Reading(t, stray.index()));
      }
    }
    return new Inversion(sound).supported();
  }

  private static void checkCount(int layers, int spacings) {
    if (layers < SoilFit.FEWEST_LAYERS || layers > SoilFit.MOST_LAYERS) {
      throw new InputException(
          "a fit has "
              + SoilFit.FEWEST_LAYERS
              + " to "
              + SoilFit.MOST_LAYERS
              + " layers, not "
              + layers);
    }
    if (spacings < 2 * layers - 1) {
      throw new InputException(
          layers
              + " layers need readings at "
              + (2 * layers - 1)
              + " spacings or more, and there are "
              + spacings
              + ". Fit fewer layers, or measure more");
    }
  }
}
