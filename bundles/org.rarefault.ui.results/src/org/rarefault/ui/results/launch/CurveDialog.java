package org.rarefault.ui.results.launch;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.rarefault.analysis.InvalidRequestException;
import org.rarefault.ui.results.options.Times;
import org.rarefault.ui.results.options.Typed;
import org.rarefault.ui.results.workspace.ResultsPlugin;

/** Asks for the ends of a curve and its number of points, and gives the times. */
@NonNullByDefault({})
final class CurveDialog extends StatusDialog {
    private static final int FIELD_WIDTH = 260;

    private Text first;
    private Text last;
    private Text points;
    private Button byRatio;
    private List<Double> times = List.of();

    private CurveDialog(Shell parent) {
        super(parent);
        setTitle("Times for a Curve");
        setHelpAvailable(false);
    }

    static Optional<List<Double>> ask(Shell parent) {
        CurveDialog dialog = new CurveDialog(parent);
        return dialog.open() == OK ? Optional.of(dialog.times) : Optional.empty();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        first = field(area, "First time:", "0");
        last = field(area, "Last time:", "10");
        points = field(area, "Points:", "21");
        byRatio = WidgetFactory.button(SWT.CHECK)
                .text("Space them evenly on a logarithmic axis")
                .layoutData(GridDataFactory.swtDefaults().span(2, 1).create())
                .onSelect(event -> check())
                .create(area);
        check();
        return area;
    }

    private Text field(Composite parent, String label, String value) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = new Text(parent, SWT.BORDER);
        text.setText(value);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(text);
        text.addModifyListener(event -> check());
        return text;
    }

    private void check() {
        try {
            times = Times.spaced(
                    Typed.number(first.getText()),
                    Typed.number(last.getText()),
                    (int) Typed.whole(points.getText(), Integer.MAX_VALUE),
                    byRatio.getSelection());
            updateStatus(new Status(IStatus.OK, ResultsPlugin.ID, ""));
        } catch (InvalidRequestException invalid) {
            String message = invalid.getMessage();
            updateStatus(Status.error(Character.toUpperCase(message.charAt(0)) + message.substring(1) + "."));
        }
    }
}
