package org.rarefault.ui.results.launch;

import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A second page of the form that {@link AnalysisTab} keeps. */
@NonNullByDefault({})
final class ParametersTab extends AbstractLaunchConfigurationTab {
    private final AnalysisTab main;

    ParametersTab(AnalysisTab main) {
        this.main = main;
    }

    @Override
    public String getName() {
        return "Parameters";
    }

    @Override
    public void createControl(Composite parent) {
        Composite control = new Composite(parent, SWT.NONE);
        setControl(control);
        main.form().createParameters(control);
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        // By default no parameter is set.
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        // The main tab fills the whole form.
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        main.performApply(configuration);
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        boolean valid = main.isValid(configuration) || !main.getErrorMessage().startsWith("Parameter ");
        setErrorMessage(valid ? null : main.getErrorMessage());
        setWarningMessage(main.getWarningMessage());
        return valid;
    }
}
