package org.stratawire.results.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stratawire.geometry.Line;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.Fence;
import org.stratawire.model.PileArray;
import org.stratawire.model.Plate;
import org.stratawire.model.Polyline;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.shape.internal.MetalPart;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Attributes;
import org.stratawire.model.value.Literals;
import org.stratawire.results.ReportSection;
import org.stratawire.results.ReportSection.Listing;
import org.stratawire.results.ReportSection.Paragraph;
import org.stratawire.results.ReportSection.Topic;
import org.stratawire.results.table.Summary;
import org.stratawire.study.safety.design.Quantities;
import org.stratawire.study.safety.internal.FaultData;

/** Sums up the metal of a case, and what is laid around it. */
final class BillOfMaterials {
  /** What is bought as one item. */
  private record Item(String kind, String metal, String size, String coating) {}

  /** How many pieces, or 0 for what is sold by length, and how many metres or square metres. */
  private record Amount(long pieces, double measure, String unit) {
    Amount plus(Amount other) {
      return new Amount(pieces + other.pieces, measure + other.measure, unit);
    }
  }

  private final Map<Item, Amount> items =
      new TreeMap<>(
          Comparator.comparing(Item::kind)
              .thenComparing(Item::metal)
              .thenComparing(Item::size)
              .thenComparing(Item::coating));
  private final Map<String, Double> fills = new LinkedHashMap<>();

  /** Takes a case whose conductors are valid. */
  BillOfMaterials(Case model) {
    model.getConductors().forEach(this::add);
  }

  ReportSection section() {
    List<List<String>> rows = new ArrayList<>();
    items.forEach(
        (item, amount) ->
            rows.add(
                List.of(
                    item.kind,
                    item.metal,
                    item.size,
                    item.coating,
                    amount.pieces > 0 ? "" + amount.pieces : "",
                    NumberText.fixed(amount.measure, 1) + " " + amount.unit)));
    fills.forEach(
        (name, volume) ->
            rows.add(List.of(name, "", "", "", "", NumberText.fixed(volume, 2) + " m³")));
    return new ReportSection(
        Topic.MATERIALS,
        "Bill of materials",
        new Paragraph(
            "These are the quantities of all conductors in the case, new or existing. They allow nothing for further risers, nor for joints, slack or waste. A metal that the case does not name is the tabled one that conducts most like it."),
        new Listing(
            "",
            new Summary.Table(
                4, List.of("item", "metal", "size", "coating", "pieces", "total"), rows)));
  }

  private void add(Conductor conductor) {
    List<MetalPart> parts = MetalPart.of(conductor);
    if (conductor instanceof Plate plate) {
      double area =
          Math.sqrt(
              plate.getAlong().dot(plate.getAlong()) * plate.getAcross().dot(plate.getAcross()));
      String size =
          plate.isSetBarSpacing()
              ? size(plate) + ", every " + Literals.format(plate.getBarSpacing(), 3) + " m"
              : Literals.format(2e3 * CrossSection.radiusOf(plate), 3) + " mm thick";
      add(
          plate.isSetBarSpacing() ? "Mat" : "Plate",
          plate,
          parts.get(0),
          size,
          new Amount(1, area, "m²"));
    } else if (conductor instanceof PileArray array) {
      MetalPart piles = parts.get(0);
      long count = (long) array.getRows() * array.getPilesPerRow();
      add(
          "Pile, " + Literals.format(piles.length() / count, 3) + " m long",
          array,
          piles,
          size(array),
          new Amount(count, piles.length(), "m"));
      parts.stream()
          .skip(1)
          .forEach(
              part ->
                  items.merge(
                      new Item(
                          Labels.capitalised(part.role()) + " of the piles",
                          metal(array, part),
                          round(part.section()),
                          ""),
                      new Amount(0, part.length(), "m"),
                      Amount::plus));
      addFill(array, count * array.getDepth());
    } else {
      Shapes.axes(conductor).forEach(axis -> add(conductor, parts.get(0), axis));
    }
  }

  private void add(Conductor conductor, MetalPart part, Line axis) {
    double high = Math.max(axis.start().z(), axis.end().z());
    double low = Math.min(axis.start().z(), axis.end().z());
    boolean upright = Math.abs(axis.direction().z()) > 0.99;
    String length = ", " + Literals.format(axis.length(), 3) + " m long";
    boolean fence = conductor instanceof Fence;
    boolean counted =
        upright && (fence || low < 0 && Quantities.isRod(axis) && !(conductor instanceof Polyline));
    String kind =
        fence
            ? (upright ? "Fence post" + length : "Fence rail")
            : counted
                ? "Rod" + length
                : high <= 0 ? "Conductor in the soil" : "Conductor above ground";
    add(kind, conductor, part, size(conductor), new Amount(counted ? 1 : 0, axis.length(), "m"));
    addFill(
        conductor, high <= 0 ? axis.length() : low < 0 ? axis.length() * low / (low - high) : 0);
  }

  private void add(String kind, Conductor conductor, MetalPart part, String size, Amount amount) {
    String coating =
        conductor.getInsulationThickness() > 0
            ? Literals.format(1e3 * conductor.getInsulationThickness(), 3) + " mm"
            : "";
    items.merge(new Item(kind, metal(conductor, part), size, coating), amount, Amount::plus);
  }

  /** Only metal in the soil is encased. */
  private void addFill(Conductor conductor, double buried) {
    if (conductor.getEncasementThickness() > 0 && buried > 0) {
      double inner = CrossSection.radiusOf(conductor) + conductor.getInsulationThickness();
      double outer = inner + conductor.getEncasementThickness();
      fills.merge(
          "Concrete or backfill of "
              + Literals.format(conductor.getEncasementResistivity(), 3)
              + " Ω·m",
          Math.PI * (outer * outer - inner * inner) * buried,
          Double::sum);
    }
  }

  private static String metal(Conductor conductor, MetalPart part) {
    return Attributes.format(
        CasePackage.Literals.CONDUCTOR__SIZING_METAL, FaultData.make(conductor, part).metal());
  }

  private static String size(Conductor conductor) {
    return CrossSection.hasSize(conductor)
        ? conductor.getSize().strip().replace("mm2", "mm²")
        : round(CrossSection.of(conductor));
  }

  private static String round(CrossSection section) {
    return "Ø "
        + Literals.format(2e3 * section.radius(), 3)
        + " mm ("
        + Literals.format(1e6 * section.area(), 3)
        + " mm²)";
  }
}
