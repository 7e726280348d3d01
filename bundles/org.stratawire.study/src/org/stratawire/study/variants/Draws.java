package org.stratawire.study.variants;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.util.MathArrays;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stratawire.model.Case;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Distribution;
import org.stratawire.model.Layer;
import org.stratawire.model.Parameter;
import org.stratawire.model.ParameterStudy;
import org.stratawire.model.Sounding;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.value.Literals;
import org.stratawire.model.variants.AttributePath;
import org.stratawire.model.variants.ObjectNames;
import org.stratawire.model.variants.ParameterValues;
import org.stratawire.model.variants.StudyChain;
import org.stratawire.study.soil.Layering;
import org.stratawire.study.soil.SoilFit;
import org.stratawire.study.soil.SoilUncertainty;
import org.stratawire.study.soil.SoundingData;
import org.stratawire.study.soil.Traverse;

/** The random values of a study: those of its distributions, and those of its soil. */
final class Draws {
  /** Values are rounded, so that the table shows exactly what was solved. */
  private static final int DIGITS = 6;

  private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);

  private final int samples;
  private final int seed;
  private final Map<AttributePath, Parameter> parameters = new LinkedHashMap<>();
  private final Optional<SoilUncertainty> soil;

  /** The resistivities and then the thicknesses of the soil that is drawn. */
  private final List<AttributePath> layers = new ArrayList<>();

  private final Map<Integer, double[]> axes = new ConcurrentHashMap<>();

  /** Prepares the draws. If the soil is drawn, the case gets as many layers as its fit has. */
  Draws(ParameterStudy drawing, StudyChain chain, Case model) {
    samples = drawing.getSamples();
    seed = drawing.getSeed();
    soil =
        chain.soundings().isEmpty() ? Optional.empty() : Optional.of(fit(chain.soundings(), model));
    soil.ifPresent(fitted -> adopt(fitted.fit().soil().toLayers(), model));
    chain.parameters().stream()
        .filter(ParameterValues::isRandom)
        .forEach(each -> parameters.put(AttributePath.parse(model, each.getOf()), each));
  }

  Dimension dimension() {
    List<String> numbers =
        new AbstractList<>() {
          @Override
          public String get(int index) {
            return Integer.toString(index + 1);
          }

          @Override
          public int size() {
            return samples;
          }
        };
    return new Dimension(
        "draw",
        "",
        numbers,
        Stream.concat(layers.stream(), parameters.keySet().stream()).distinct().toList(),
        this::draw);
  }

  /** Returns what the user should doubt of the fit that the soil is drawn from. */
  List<String> warnings() {
    return soil.stream()
        .flatMap(each -> each.fit().warnings().stream())
        .map(each -> "in the fit to the soundings, " + each)
        .toList();
  }

  private Map<AttributePath, String> draw(int index) {
    Map<AttributePath, String> values = new LinkedHashMap<>();
    if (soil.isPresent()) {
      Layering drawn =
          soil.get()
              .draw(
                  IntStream.range(0, layers.size())
                      .mapToDouble(
                          axis -> STANDARD.inverseCumulativeProbability(share(axis, index)))
                      .toArray());
      double[] numbers = MathArrays.concatenate(drawn.resistivities(), drawn.thicknesses());
      for (int k = 0; k < numbers.length; k++) {
        values.put(layers.get(k), Literals.format(numbers[k], DIGITS));
      }
    }
    int axis = layers.size();
    for (Map.Entry<AttributePath, Parameter> each : parameters.entrySet()) {
      Parameter parameter = each.getValue();
      double value = quantile(parameter, share(axis++, index));
      // A narrow distribution far from zero, as of a survey coordinate, needs more digits.
      double width = quantile(parameter, 0.9) - quantile(parameter, 0.1);
      int more = (int) Math.max(0, Math.min(9, Math.log10(Math.abs(value) / width)));
      values.put(each.getKey(), ParameterValues.format(value, each.getKey(), DIGITS + more));
    }
    return values;
  }

  private double share(int axis, int index) {
    return axes.computeIfAbsent(axis, key -> LatinHypercube.axis(samples, seed, key))[index];
  }

  /** Returns the value below which a share of a parameter's distribution lies. */
  private static double quantile(Parameter parameter, double share) {
    if (parameter.isSetFrom()) {
      double from = Literals.parseReal(parameter.getFrom());
      double to = Literals.parseReal(parameter.getTo());
      return parameter.getDistribution() == Distribution.UNIFORM
          ? from + share * (to - from)
          : from * Math.pow(to / from, share);
    }
    double score = STANDARD.inverseCumulativeProbability(share);
    if (parameter.getDistribution() == Distribution.NORMAL) {
      return parameter.getMean() + score * parameter.getDeviation();
    }
    // The variance of the logarithm that gives the value its mean and deviation.
    double variance = Math.log1p(Math.pow(parameter.getDeviation() / parameter.getMean(), 2));
    return parameter.getMean() * Math.exp(score * Math.sqrt(variance) - variance / 2);
  }

  /** A case with one layer has a first guess, and leaves the number of layers to the fit. */
  private static SoilUncertainty fit(List<Sounding> soundings, Case model) {
    int count = CaseGeometry.layers(model).size();
    return SoilUncertainty.of(
        soundings.stream()
            .map(each -> new Traverse(ObjectNames.of(each), SoundingData.of(each)))
            .toList(),
        count < SoilFit.FEWEST_LAYERS ? OptionalInt.empty() : OptionalInt.of(count));
  }

  /** Each layer keeps its permittivity and dispersion, and a new one takes those of the last. */
  private void adopt(List<Layer> fitted, Case model) {
    if (model.getEarth() == null) {
      model.setEarth(CaseFactory.eINSTANCE.createEarth());
    }
    List<Layer> own = model.getEarth().getLayers();
    while (own.size() < fitted.size()) {
      own.add(EcoreUtil.copy(own.isEmpty() ? fitted.get(0) : own.get(own.size() - 1)));
    }
    own.get(own.size() - 1).unsetThickness();
    for (EAttribute attribute :
        List.of(CasePackage.Literals.LAYER__RESISTIVITY, CasePackage.Literals.LAYER__THICKNESS)) {
      for (int k = 0; k < own.size() && fitted.get(k).eIsSet(attribute); k++) {
        own.get(k).eSet(attribute, fitted.get(k).eGet(attribute));
        layers.add(AttributePath.of(own.get(k), attribute, AttributePath.WHOLE));
      }
    }
  }
}
