package org.stratawire.model.variants;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Distribution;
import org.stratawire.model.Parameter;
import org.stratawire.model.Spacing;
import org.stratawire.model.internal.NameList;
import org.stratawire.model.value.Literals;

/**
 * The values that a parameter asks for, as a case file writes them. A fault in the parameter is an
 * {@link IllegalArgumentException} with a message for the user.
 */
public final class ParameterValues {
  /** This drops the digits that arithmetic leaves, and keeps those of survey coordinates. */
  private static final int DIGITS = 13;

  private ParameterValues() {}

  /** Returns whether a parameter is drawn at random. */
  public static boolean isRandom(Parameter parameter) {
    return parameter.getDistribution() != Distribution.NONE;
  }

  /** Returns the values of the list, and then those of the range. The parameter is not random. */
  public static List<String> of(Parameter parameter, AttributePath path) {
    if (parameter.isSetMean() || parameter.isSetDeviation()) {
      throw new IllegalArgumentException(
          "mean and deviation need a distribution. Choose normal or logNormal");
    }
    List<String> listed = listed(parameter, path);
    if (!parameter.isSetFrom() && !parameter.isSetTo() && !parameter.isSetCount()) {
      if (listed.isEmpty()) {
        throw new IllegalArgumentException(
            "it has no values. Give values; or from, to and count; or a distribution");
      }
      return listed;
    }
    IntFunction<String> range = range(parameter, path);
    int count = parameter.getCount();
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return index < listed.size() ? listed.get(index) : range.apply(index - listed.size());
      }

      @Override
      public int size() {
        return listed.size() + count;
      }
    };
  }

  /** Returns how many values a parameter lists, or 1 if it is random or has a fault. */
  static int count(Parameter parameter, Case model) {
    try {
      return isRandom(parameter)
          ? 1
          : AttributePath.find(model, parameter.getOf())
              .map(path -> of(parameter, path).size())
              .orElse(1);
    } catch (IllegalArgumentException leftToValidation) {
      return 1;
    }
  }

  /** Returns the values of the list alone. Blanks may stand between single numbers. */
  public static List<String> listed(Parameter parameter, AttributePath path) {
    List<String> values = NameList.split(Objects.requireNonNullElse(parameter.getValues(), ""));
    boolean spaced =
        values.size() == 1
            && path.takesNumber()
            && path.attribute().getEType() != CasePackage.Literals.REAL_LIST
            && values.get(0).matches("[-+.\\deE\\s]+");
    return spaced ? List.of(values.get(0).split("\\s+")) : values;
  }

  /** Throws unless a random parameter has just what its distribution needs. */
  public static void requireDistribution(Parameter parameter, AttributePath path) {
    Distribution kind = parameter.getDistribution();
    boolean uniform = kind == Distribution.UNIFORM || kind == Distribution.LOG_UNIFORM;
    boolean ends = parameter.isSetFrom() && parameter.isSetTo();
    boolean moments = parameter.isSetMean() && parameter.isSetDeviation();
    boolean surplus =
        parameter.isSetValues()
            || parameter.isSetCount()
            || (uniform
                ? parameter.isSetMean() || parameter.isSetDeviation()
                : parameter.isSetFrom() || parameter.isSetTo());
    if (!path.takesNumber()) {
      throw new IllegalArgumentException(
          "a distribution gives single numbers. Use a list, or add /x, /y or /z to the path of a point");
    } else if (surplus || !(uniform ? ends : moments)) {
      throw new IllegalArgumentException(
          "the distribution "
              + kind
              + " takes "
              + (uniform ? "from and to" : "mean and deviation")
              + ". Give both, and nothing else. The study's samples is the number of draws");
    } else if (uniform && finite(parameter.getFrom()) >= finite(parameter.getTo())) {
      throw new IllegalArgumentException("the distribution has no width. Make to larger than from");
    } else if (!uniform
        && (Double.isInfinite(parameter.getMean()) || parameter.getDeviation() <= 0)) {
      throw new IllegalArgumentException(
          "the distribution needs a finite mean, and a deviation above 0");
    } else if (kind == Distribution.LOG_UNIFORM && finite(parameter.getFrom()) <= 0
        || kind == Distribution.LOG_NORMAL && parameter.getMean() <= 0) {
      throw new IllegalArgumentException(
          "the distribution "
              + kind
              + " has only positive values. Give "
              + (uniform ? "from" : "mean")
              + " a value above 0");
    }
  }

  /** Writes a number for a path, with at most some digits. It is rounded if it must be whole. */
  public static String format(double value, AttributePath path, int digits) {
    return path.takesWholeNumber()
        ? Literals.format(Math.rint(value))
        : Literals.format(value, digits);
  }

  private static IntFunction<String> range(Parameter parameter, AttributePath path) {
    if (!parameter.isSetFrom() || !parameter.isSetTo() || !parameter.isSetCount()) {
      throw new IllegalArgumentException("a range needs from, to and count. Give all three");
    }
    double steps = parameter.getCount() - 1;
    boolean ratios = parameter.getSpacing() == Spacing.LOGARITHMIC;
    if (path.takesPoint() && !ratios) {
      Point from = Literals.parsePoint(parameter.getFrom());
      Point run = Literals.parsePoint(parameter.getTo()).minus(from);
      return k -> {
        Point at = from.plus(run.times(k / steps));
        return DoubleStream.of(at.x(), at.y(), at.z())
            .mapToObj(each -> format(each, path, DIGITS))
            .collect(Collectors.joining(" "));
      };
    } else if (!path.takesNumber()) {
      throw new IllegalArgumentException(
          "a range is for numbers, or for points in equal steps. Use a list of values");
    }
    double from = finite(parameter.getFrom());
    double to = finite(parameter.getTo());
    if (ratios && from * to <= 0) {
      throw new IllegalArgumentException(
          "a logarithmic range cannot reach 0. Move its end, or make it linear");
    }
    return k -> {
      double value =
          ratios ? from * Math.pow(to / from, k / steps) : from + (to - from) * k / steps;
      boolean zero = !ratios && Math.abs(value) < 1e-14 * Math.abs(to - from);
      return format(zero ? 0 : value, path, DIGITS);
    };
  }

  private static double finite(String text) {
    double value = Literals.parseReal(text);
    if (Double.isInfinite(value)) {
      throw new IllegalArgumentException(
          "from and to must be finite. Put Infinity among the values");
    }
    return value;
  }
}
