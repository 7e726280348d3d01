package org.stratawire.ui.results;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.model.Study;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.study.kernels.KernelArgument;
import org.stratawire.study.kernels.KernelCut;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.session.CaseSession;
import org.stratawire.ui.session.runs.InstalledStrategies;

/**
 * The lists and fields that choose strategies and points. An empty field shows its default in grey.
 */
final class KernelControls {
  private final Combo strategy;
  private final Combo reference;
  private final Combo along;
  private final Text from;
  private final Text to;
  private final Map<KernelArgument, Text> fields = new EnumMap<>(KernelArgument.class);
  private final Runnable changed;
  private boolean axisChosen;

  KernelControls(Composite parent, Runnable changed) {
    this.changed = changed;
    Composite rows = Widgets.row(parent, 10);
    strategy =
        choice(
            rows, "Strategy", "The strategy whose kernels, errors and images are shown", changed);
    reference = choice(rows, "Reference", "The strategy that errors are measured against", changed);
    along = choice(rows, "Against", "What varies along the charts", this::turnAxis);
    Widgets.offer(
        along,
        Stream.of(KernelArgument.values()).map(each -> Labels.capitalised(each.words())).toList(),
        "");
    from = field(rows, "From", "The start of the range");
    to = field(rows, "To", "The end of the range");
    fields.put(KernelArgument.FREQUENCY, field(rows, "Frequency", "As in 7.5 MHz"));
    fields.put(
        KernelArgument.DISTANCE,
        field(
            rows, "Distance", "The horizontal distance between the observer and the source point"));
    fields.put(
        KernelArgument.HEIGHT,
        field(rows, "Height", "The observer's z, which is negative in the earth"));
    fields.put(KernelArgument.SOURCE_HEIGHT, field(rows, "Source height", "The source point's z"));
  }

  /** Lists the installed strategies. Those that are chosen stay so if they are still there. */
  void offerStrategies(CaseSession session) {
    List<String> ids =
        InstalledStrategies.registry().all().stream().map(StrategyDescriptor::id).toList();
    Widgets.offer(reference, ids, session.settings().reference());
    Stream<String> own =
        session.model().getStudies().stream().map(Study::getStrategy).filter(ids::contains);
    Widgets.offer(
        strategy,
        ids,
        Stream.concat(own, ids.stream())
            .filter(
                id ->
                    !id.equals(reference.getText())
                        && !session.analysis().refusals().containsKey(id))
            .findFirst()
            .orElse(""));
  }

  void choose(String strategyId, String referenceId) {
    strategy.setText(strategyId);
    reference.setText(referenceId);
  }

  /** Fills a field, as if the user had typed. */
  void enter(KernelArgument argument, double value) {
    boolean mega = argument == KernelArgument.FREQUENCY && value >= 1e6;
    fields
        .get(argument)
        .setText(
            mega
                ? Literals.format(value / 1e6, 10) + " MHz"
                : Literals.format(value, 10) + " " + argument.unit());
  }

  KernelRequest request() {
    Map<KernelArgument, String> typed = new EnumMap<>(KernelArgument.class);
    fields.forEach((argument, field) -> typed.put(argument, field.getText()));
    // A typed range belongs to the axis that was shown, even if another case would choose another.
    boolean held = axisChosen || !(from.getText() + to.getText()).isBlank();
    return new KernelRequest(
        List.of(reference.getText(), strategy.getText()),
        held ? Optional.of(KernelArgument.values()[along.getSelectionIndex()]) : Optional.empty(),
        typed,
        from.getText(),
        to.getText());
  }

  /** Shows the values that were taken for the empty fields. */
  void showDefaults(KernelCut cut) {
    along.select(cut.along().ordinal());
    from.setMessage(cut.along().format(cut.from()));
    to.setMessage(cut.along().format(cut.to()));
    fields.forEach(
        (argument, field) -> field.setMessage(argument.format(cut.origin().get(argument))));
  }

  private void turnAxis() {
    axisChosen = true;
    from.setText("");
    to.setText("");
    changed.run();
  }

  private static Combo choice(Composite parent, String name, String tip, Runnable chosen) {
    new Label(parent, SWT.NONE).setText(name);
    return Widgets.choice(parent, "kernels." + name.toLowerCase(Locale.ROOT), tip, chosen);
  }

  private Text field(Composite parent, String name, String tip) {
    new Label(parent, SWT.NONE).setText(name);
    Text field =
        Widgets.named(
            new Text(parent, SWT.BORDER), "field.kernels." + name.toLowerCase(Locale.ROOT));
    field.setToolTipText(tip + ". If it is empty, the case gives the value");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(field);
    field.addListener(SWT.Modify, event -> changed.run());
    return field;
  }
}
