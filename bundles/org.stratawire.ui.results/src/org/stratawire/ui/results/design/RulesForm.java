package org.stratawire.ui.results.design;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.TypedValues;
import org.stratawire.solver.InputException;
import org.stratawire.study.safety.design.DesignRules;
import org.stratawire.ui.common.Widgets;

/** The fields for the prices and limits of a design. */
final class RulesForm {
  private final List<Field> fields = new ArrayList<>();

  private record Field(String label, String unit, Text text) {}

  RulesForm(Composite parent, DesignRules shown, Runnable changed) {
    Composite row = Widgets.row(parent, 9);
    add(row, "wirePrice", "Price of wire", "", "per m", shown.wirePrice());
    add(row, "rodPrice", "Price of rod", "", "per m", shown.rodPrice());
    add(row, "rodFee", "Fee", "", "per rod", shown.rodFee());
    add(row, "longestRod", "Longest rod", "m", "m", shown.longestRod());
    add(row, "leastSpacing", "Least spacing", "m", "m", shown.leastSpacing());
    add(row, "margin", "Margin", "", "%", shown.marginPercent());
    fields.forEach(each -> each.text.addListener(SWT.Modify, event -> changed.run()));
  }

  /** Returns what is typed, or throws an {@link InputException}. */
  DesignRules rules() {
    return new DesignRules(value(0), value(1), value(2), value(3), value(4), value(5));
  }

  private double value(int index) {
    Field field = fields.get(index);
    try {
      return TypedValues.parse(field.text.getText(), field.unit);
    } catch (IllegalArgumentException e) {
      throw new InputException(field.label + ": " + e.getMessage());
    }
  }

  private void add(
      Composite row, String id, String label, String unit, String suffix, double value) {
    new Label(row, SWT.NONE).setText(label);
    Text text = Widgets.named(new Text(row, SWT.BORDER), "field.design." + id);
    text.setText(Literals.format(value));
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(text);
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    new Label(row, SWT.NONE).setText(suffix + "    ");
    fields.add(new Field(label, unit, text));
  }
}
