package org.stratawire.study.lightning;

import java.util.List;
import java.util.Optional;
import org.stratawire.model.Case;
import org.stratawire.model.Source;
import org.stratawire.model.TransientStudy;

/**
 * What a transient study asks.
 *
 * @param duration in seconds
 * @param waves for each source, its wave if it has one
 * @param peaks for each source, its amplitude
 */
public record TransientSettings(double duration, List<Optional<Wave>> waves, List<Double> peaks) {
  /** Returns the settings of a valid study. */
  public static TransientSettings of(TransientStudy study) {
    return new TransientSettings(
        study.getDuration(),
        ((Case) study.eContainer())
            .getSources().stream()
                .map(source -> Optional.ofNullable(source.getWaveform()).map(Wave::of))
                .toList(),
        ((Case) study.eContainer()).getSources().stream().map(Source::getAmplitude).toList());
  }
}
