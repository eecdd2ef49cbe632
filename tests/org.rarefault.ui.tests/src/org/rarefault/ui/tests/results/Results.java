package org.rarefault.ui.tests.results;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.junit.rules.ExternalResource;
import org.rarefault.ui.results.launch.Launch;
import org.rarefault.ui.results.options.Settings;
import org.rarefault.ui.results.plot.Chart;
import org.rarefault.ui.results.plot.Chart.Series;
import org.rarefault.ui.results.view.ResultsView;
import org.rarefault.ui.results.workspace.History;
import org.rarefault.ui.results.workspace.ResultsPlugin;
import org.rarefault.ui.tests.Workbench;

/** A JUnit rule that reads and works the results view, and leaves neither runs nor configurations behind. */
final class Results extends ExternalResource {
    static final String PUMPS = """
            toplevel System;
            param wear = 1e-3;
            System and Main Standby;
            Main lambda=wear repair=1;
            Standby lambda=2*wear repair=1;
            """;

    ResultsView view() {
        return (ResultsView) Workbench.page().findView(ResultsPlugin.VIEW);
    }

    Composite control() {
        return Widgets.all(Workbench.shell(), Table.class).stream()
                .filter(table -> table.getColumnCount() > 1
                        && table.getColumn(1).getText().equals("Status"))
                .findFirst()
                .orElseThrow()
                .getParent()
                .getParent()
                .getParent();
    }

    Table table() {
        return Widgets.all(control(), Table.class).get(0);
    }

    /** Row 0 is the newest run. */
    String cell(int row, String title) {
        List<String> titles =
                Stream.of(table().getColumns()).map(TableColumn::getText).toList();
        return table().getItem(row).getText(titles.indexOf(title));
    }

    StyledText account() {
        return Widgets.all(control(), StyledText.class).get(0);
    }

    /** Empty if it is hidden. */
    String banner() {
        Label banner = Widgets.all(control(), Label.class).get(0);
        return banner.getParent().getVisible() ? banner.getText() : "";
    }

    /** What the plot in front shows. */
    List<Series> plot() {
        Control front =
                Widgets.all(control(), CTabFolder.class).get(0).getSelection().getControl();
        return front.getData() instanceof Chart chart ? chart.series() : List.of();
    }

    void select(int... rows) {
        table().setSelection(rows);
        table().notifyListeners(SWT.Selection, new Event());
    }

    void start(IFile file, Settings settings) throws CoreException {
        DebugUITools.launch(
                new Launch(file.getFullPath().toString(), settings).toConfiguration(), ILaunchManager.RUN_MODE);
    }

    /** Runs an analysis to its end. */
    void run(IFile file, Settings settings) throws Exception {
        int before = History.get().runs().size();
        start(file, settings);
        awaitEnd(before + 1);
    }

    void await(int rows, String expectation, Callable<Boolean> condition) throws Exception {
        Workbench.waitUntil(expectation, () -> view() != null && table().getItemCount() == rows && condition.call());
    }

    void awaitEnd(int rows) throws Exception {
        await(rows, "run " + rows + " has ended", () -> !cell(0, "Status").startsWith("Running"));
    }

    /** Pictures in both themes, if pictures are asked for. */
    void screenshots(String name) throws Exception {
        if (System.getProperty("rarefault.screenshots") != null) {
            Control folder = control();
            while (!(folder instanceof CTabFolder)) {
                folder = folder.getParent();
            }
            Workbench.screenshot(folder, name + "-low");
            Workbench.page().toggleZoom(Workbench.page().findViewReference(ResultsPlugin.VIEW));
            Workbench.screenshot(folder, name);
            Workbench.switchTo(Workbench.Theme.DARK);
            Workbench.screenshot(folder, name + "-dark");
            Workbench.switchTo(Workbench.Theme.LIGHT);
            Workbench.page().toggleZoom(Workbench.page().findViewReference(ResultsPlugin.VIEW));
        }
    }

    @Override
    protected void before() throws CoreException {
        History.get().remove(History.get().runs());
        Workbench.page().hideView(view());
        for (ILaunchConfiguration configuration :
                DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations(Launch.type())) {
            configuration.delete();
        }
    }

    @Override
    protected void after() {
        try {
            before();
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }
}
