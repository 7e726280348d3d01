package org.stratawire.ui.editor.safety;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Layer;
import org.stratawire.model.PowerLine;
import org.stratawire.model.SafetyStudy;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.RealList;
import org.stratawire.model.value.TypedValues;
import org.stratawire.solver.InputException;
import org.stratawire.study.lines.LineDimension;
import org.stratawire.study.lines.SpanImpedances;
import org.stratawire.study.lines.TypicalLine;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.session.CaseSession;
import org.stratawire.ui.session.arrange.NewValues;

/** Fills the impedances of a line from the dimensions of its towers or its cable. */
public final class LineDialog extends Dialog {
  private static final int DIGITS = 5;

  private final CaseSession session;
  private final PowerLine line;
  private final Map<LineDimension, Row> rows = new EnumMap<>(LineDimension.class);
  private Combo typical;
  private Label status;

  /** The controls of one dimension. */
  private record Row(Label label, Text text, Label unit) {}

  /** Creates the dialog for a line of a session's case. */
  public LineDialog(Shell parent, CaseSession session, PowerLine line) {
    super(parent);
    this.session = session;
    this.line = line;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Impedances from Dimensions");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    ((GridLayout) area.getLayout()).verticalSpacing = 3;
    paragraph(area, SWT.DEFAULT)
        .setText(
            "Start from a typical line, and change its values to those of yours. Carson's formulas give the impedances of one span.");
    typical =
        Widgets.choice(area, "line.typical", "Fills the fields with typical values", this::fill);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(typical);
    Widgets.offer(typical, TypicalLine.ALL.stream().map(TypicalLine::name).toList(), "");
    for (LineDimension dimension : LineDimension.values()) {
      Label label = cell(area, dimension.label());
      Text text =
          Widgets.named(
              new Text(area, SWT.BORDER),
              "field.line." + dimension.name().toLowerCase(Locale.ROOT));
      GridDataFactory.fillDefaults().grab(true, false).hint(70, SWT.DEFAULT).applyTo(text);
      text.addListener(SWT.FocusIn, event -> text.selectAll());
      rows.put(dimension, new Row(label, text, cell(area, dimension.quantity().unit())));
    }
    status = Widgets.named(paragraph(area, convertHeightInCharsToPixels(3)), "line.status");
    return area;
  }

  @Override
  public void create() {
    super.create();
    put(LineDimension.FREQUENCY, frequency());
    put(LineDimension.SOIL, deepSoil());
    fill();
    rows.values().forEach(row -> row.text().addListener(SWT.Modify, event -> preview()));
  }

  @Override
  protected void okPressed() {
    Map<LineDimension, Double> values = values();
    SpanImpedances span = chosen().layout().impedances(values);
    session.change(
        "Set Impedances",
        new NewValues()
            .put(
                line,
                CasePackage.Literals.POWER_LINE__SPANS,
                values.get(LineDimension.SPANS).intValue())
            .put(line, CasePackage.Literals.POWER_LINE__SELF_IMPEDANCE, rounded(span.self()))
            .put(line, CasePackage.Literals.POWER_LINE__MUTUAL_IMPEDANCE, rounded(span.mutual())));
    super.okPressed();
  }

  private TypicalLine chosen() {
    return TypicalLine.ALL.get(typical.getSelectionIndex());
  }

  private void fill() {
    put(LineDimension.SPANS, Math.max(1, line.getSpans()));
    chosen().values().forEach(this::put);
    rows.forEach(
        (dimension, row) ->
            Stream.of(row.label(), row.text(), row.unit())
                .forEach(
                    each ->
                        Widgets.reveal(each, chosen().layout().dimensions().contains(dimension))));
    preview();
    getShell().pack(true);
  }

  private void put(LineDimension dimension, double value) {
    rows.get(dimension).text().setText(Literals.format(value, DIGITS));
  }

  private void preview() {
    try {
      SpanImpedances span = chosen().layout().impedances(values());
      status.setText(
          "Self impedance: "
              + NumberText.impedance(span.self().getReal(), span.self().getImaginary())
              + "\nMutual impedance: "
              + NumberText.impedance(span.mutual().getReal(), span.mutual().getImaginary())
              + "\nReduction factor: "
              + Literals.format(span.reductionFactor(), 3));
      getButton(IDialogConstants.OK_ID).setEnabled(true);
    } catch (InputException e) {
      status.setText(Widgets.plain(Labels.sentence(e.getMessage())));
      getButton(IDialogConstants.OK_ID).setEnabled(false);
    }
  }

  private Map<LineDimension, Double> values() {
    Map<LineDimension, Double> values = new EnumMap<>(LineDimension.class);
    for (LineDimension each : chosen().layout().dimensions()) {
      try {
        values.put(
            each, TypedValues.parse(rows.get(each).text().getText(), each.quantity().unit()));
      } catch (IllegalArgumentException e) {
        throw new InputException(each.label() + ": " + e.getMessage());
      }
    }
    return values;
  }

  private double frequency() {
    return session.model().getStudies().stream()
        .mapToDouble(each -> each instanceof SafetyStudy study ? study.getFrequency() : 0)
        .filter(hertz -> hertz > 0)
        .findFirst()
        .orElse(50);
  }

  private double deepSoil() {
    return CaseGeometry.layers(session.model()).stream()
        .mapToDouble(Layer::getResistivity)
        .filter(LineDimension.SOIL.quantity()::allows)
        .reduce(100, (upper, lower) -> lower);
  }

  private Label paragraph(Composite area, int height) {
    var label = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .hint(convertWidthInCharsToPixels(56), height)
        .applyTo(label);
    return label;
  }

  private static Label cell(Composite area, String text) {
    var label = new Label(area, SWT.NONE);
    label.setText(text);
    label.setLayoutData(new GridData());
    return label;
  }

  private static RealList rounded(Complex impedance) {
    return new RealList(
        Stream.of(impedance.getReal(), impedance.getImaginary())
            .map(part -> Literals.parseReal(Literals.format(part, DIGITS)))
            .toList());
  }
}
