package org.rarefault.ui.results.launch;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.rarefault.ui.results.options.Settings;
import org.rarefault.ui.results.runs.Source;
import org.rarefault.ui.results.workspace.ResultsPlugin;

/** Connects the form to a configuration, and says what is wrong with it while the user types. */
@NonNullByDefault({})
final class AnalysisTab extends AbstractLaunchConfigurationTab {
    private AnalysisForm form;
    private Image image;

    /** Whether the form shows the configuration. One that could not be read is left as it is. */
    private boolean shown;

    AnalysisForm form() {
        return form;
    }

    @Override
    public String getName() {
        return "Analysis";
    }

    @Override
    public Image getImage() {
        return image;
    }

    @Override
    public void createControl(Composite parent) {
        Composite control = new Composite(parent, SWT.NONE);
        setControl(control);
        image = JFaceResources.managerFor(control).create(ResultsPlugin.icon("analysis"));
        form = new AnalysisForm(control, () -> {
            if (shown) {
                updateLaunchConfigurationDialog();
            }
        });
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        boolean isModel = DebugUITools.getSelectedResource() instanceof IFile file && AnalysisForm.isModel(file);
        String path = isModel ? DebugUITools.getSelectedResource().getFullPath().toString() : "";
        new Launch(path, Settings.DEFAULTS).writeTo(configuration);
        if (isModel) {
            configuration.rename(getLaunchManager()
                    .generateLaunchConfigurationName(Source.unread(path).fileName()));
        }
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        shown = false;
        try {
            form.show(Launch.read(configuration));
            shown = true;
        } catch (CoreException unusable) {
            form.show(new Launch("", Settings.DEFAULTS));
        }
        getControl().setEnabled(shown);
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        if (shown) {
            form.launch().writeTo(configuration);
        }
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        setErrorMessage(null);
        setWarningMessage(null);
        try {
            Launch launch = Launch.read(configuration);
            launch.validFile();
            form.outline()
                    .filter(outline -> outline.path().equals(launch.file()))
                    .ifPresent(outline -> {
                        outline.error(launch.settings()).ifPresent(this::setErrorMessage);
                        outline.warning(launch.settings()).ifPresent(this::setWarningMessage);
                    });
        } catch (CoreException invalid) {
            setErrorMessage(invalid.getStatus().getMessage());
        }
        return getErrorMessage() == null;
    }
}
