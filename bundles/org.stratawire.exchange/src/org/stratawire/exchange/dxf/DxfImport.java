package org.stratawire.exchange.dxf;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.stratawire.exchange.CaseBuilder;
import org.stratawire.exchange.DrawingOptions;
import org.stratawire.exchange.ImportedCase;
import org.stratawire.geometry.Affine;
import org.stratawire.geometry.Point;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.Conductor;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.text.UserText;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;

/** Turns the chosen layers of a drawing into conductors. */
public final class DxfImport {
  private static final double DEPTH = 0.5;
  private static final double RADIUS = 0.005;
  private static final double SNAP = 0.05;

  /** In a small drawing, the default radius and snap are at most these shares of its size. */
  private static final double RADIUS_SHARE = 2e-4;

  private static final double SNAP_SHARE = 1e-3;

  private final DrawingOptions options;
  private final MeasuredDrawing drawing;
  private final CaseBuilder builder = new CaseBuilder();
  private final Map<List<Object>, Conductor> templates = new HashMap<>();
  private final Map<List<String>, ConductorData> data = new IdentityHashMap<>();

  /** The longest side, in metres. */
  private final double size;

  /** Whether the z of lines that have no extended data is ignored. */
  private final boolean plan;

  private final double thin;
  private final Point origin;
  private int flattened;

  private DxfImport(MeasuredDrawing drawing, DrawingOptions options) {
    this.drawing = drawing;
    this.options = options;
    double drawn = drawing.bounds.longestSide();
    size = drawn == 0 ? 1e3 : drawn * drawing.metres();
    List<Trace> plain = drawing.scan.traces.stream().filter(each -> each.data().isEmpty()).toList();
    Bounds box = DrawingScan.bounds(plain);
    // Lines that were added to an export below the surface were drawn at their true depth.
    boolean flat =
        box.sides().z() <= 1e-6 * drawn
            && (plain.size() == drawing.scan.traces.size() || box.high().z() >= 0);
    plan =
        options.heights() == DrawingOptions.Heights.PLAN
            || options.heights() == DrawingOptions.Heights.AUTO && flat;
    thin =
        Math.max(
            1e-6, Literals.parseReal(Literals.format(Math.min(RADIUS, RADIUS_SHARE * size), 1)));
    origin =
        options.recentre()
            ? CaseBuilder.tidy(drawing.bounds.low().atHeight(0).times(drawing.metres()))
            : new Point(0, 0, 0);
  }

  /**
   * Returns a case of wires alone.
   *
   * @throws InputException if the drawing is damaged or past a limit, or has nothing on those
   *     layers
   */
  public static ImportedCase read(DxfFile file, DrawingOptions options) {
    return new DxfImport(new MeasuredDrawing(file, options.layers(), options.unit()), options)
        .convert();
  }

  private ImportedCase convert() {
    drawing.notes().forEach(builder::note);
    notePlace();
    var tidier = new WireTidier(options.snap().orElse(Math.min(SNAP, SNAP_SHARE * size)));
    // An export holds sound wires, and tidying could only change them.
    boolean exact =
        drawing.isExport()
            && options.snap().isEmpty()
            && options.heights() != DrawingOptions.Heights.PLAN;
    WireTidier.checkCount(
        exact ? drawing.scan.traces.stream().mapToInt(each -> each.points().size() - 1).sum() : 0);
    for (Trace trace : drawing.scan.traces) {
      Conductor template =
          templates.computeIfAbsent(
              List.of(trace.layer(), trace.isRod(), trace.data().isEmpty() ? "" : data(trace)),
              key -> template(trace));
      if (exact) {
        WireTidier.addChain(builder, template, chain(trace));
      } else {
        tidier.add(template, chain(trace));
      }
    }
    if (!exact) {
      tidier.addTo(builder);
    }
    noteSmallRings();
    if (flattened > 0) {
      builder.note(
          "lines at z = 0 that are put back at the depth that they were exported with: "
              + flattened);
    }
    ImportedCase imported = builder.finishGeometry().withOrigin(origin);
    for (String warning : drawing.warnings()) {
      imported = imported.withWarning(warning);
    }
    return imported;
  }

  /** Returns a trace in the case's coordinates. */
  private List<Point> chain(Trace trace) {
    DrawingOptions.Layer layer = drawing.scan.settings(trace.layer());
    double metres = drawing.metres();
    boolean ownDepth = !trace.data().isEmpty() && options.heights() != DrawingOptions.Heights.PLAN;
    boolean flat = plan && !ownDepth;
    double depth = layer.depth().orElse(flat ? DEPTH : 0);
    if (ownDepth && trace.points().get(0).z() == 0 && data(trace).height() != 0) {
      depth -= data(trace).height();
      flattened++;
    }
    Affine map =
        Affine.scaling(
                metres,
                metres,
                flat ? 0 : options.heights() == DrawingOptions.Heights.DOWN ? -metres : metres)
            .then(Affine.shift(origin.atHeight(depth).times(-1)));
    List<Point> chain = trace.points().stream().map(map::apply).toList();
    if (chain.stream().anyMatch(point -> !(point.dot(point) < 1e24))) {
      throw new InputException(
          "in "
              + drawing.unit
              + " the drawing reaches further out than the limit of 1e12 m. Give it another unit");
    }
    return trace.isRod()
        ? List.of(chain.get(0), chain.get(0).minus(new Point(0, 0, layer.rodLength())))
        : chain;
  }

  private ConductorData data(Trace trace) {
    if (data.size() > CaseValidator.MOST_WIRES) {
      WireTidier.checkCount(data.size());
    }
    return data.computeIfAbsent(trace.data(), ConductorData::new);
  }

  /** Returns a conductor with no shape, whose attributes the wires of a trace get. */
  private Conductor template(Trace trace) {
    DrawingOptions.Layer layer = drawing.scan.settings(trace.layer());
    Conductor template = CaseFactory.eINSTANCE.createWire();
    String name = UserText.storable(trace.layer().name);
    template.setName(name + (trace.isRod() ? " rod" : ""));
    template.setRadius(thin);
    if (trace.data().isEmpty()) {
      template.setLayer(name);
      if (layer.radius().isEmpty() || layer.depth().isEmpty() && plan) {
        builder.note(
            "unless a layer says otherwise, its wires have a radius of "
                + Literals.format(thin)
                + " m"
                + (plan ? " and lie " + DEPTH + " m deep" : ""));
      }
      if (!plan && options.heights() == DrawingOptions.Heights.AUTO) {
        builder.note("the drawing is not flat, so its z is kept as the height above the surface");
      }
    } else {
      Conductor exported = data(trace).template();
      ConductorData.copy(exported, template);
      if (!ConductorLayers.isLayerOf(exported, name)) {
        template.setLayer(name);
      }
      builder.note("the lines that Stratawire exported keep their names, sizes, metals and depths");
    }
    if (layer.radius().isPresent()) {
      template.setRadius(layer.radius().getAsDouble());
      template.unsetSize();
    } else if (CrossSection.hasSize(template)) {
      template.unsetRadius();
    }
    double radius = CrossSection.radiusOf(template);
    if (!(radius >= 1e-9 && radius <= 1e6)) {
      throw new InputException(
          "layer "
              + Literals.quote(name)
              + ": the radius in a line's extended data is impossible. Give the layer a radius");
    }
    return template;
  }

  private void notePlace() {
    Point low = drawing.bounds.low().times(drawing.metres());
    if (options.recentre()) {
      String moved =
          "the point ("
              + Literals.format(origin.x())
              + ", "
              + Literals.format(origin.y())
              + ") m of the drawing is now the origin";
      builder.note(moved);
      builder.model().setDescription(Labels.sentence(moved));
    } else if (Math.hypot(low.x(), low.y()) > Math.max(1e3, 10 * size)) {
      builder.note(
          "the drawing lies at "
              + NumberText.place(low)
              + " m. That does no harm; recentring gives shorter numbers");
    }
  }

  private void noteSmallRings() {
    drawing.scan.traces.stream()
        .filter(
            trace ->
                trace.round()
                    && size > 5
                    && drawing.scan.settings(trace.layer()).symbolSize().isEmpty()
                    && Bounds.of(trace.points()).width() * drawing.metres() < 1)
        .map(Trace::layer)
        .distinct()
        .limit(RodSymbols.MOST_NOTES)
        .forEach(
            layer ->
                builder.note(
                    "layer "
                        + Literals.quote(layer.name)
                        + " has circles under 1 m across, which are now rings. If they stand for rods, say so for that layer"));
  }
}
