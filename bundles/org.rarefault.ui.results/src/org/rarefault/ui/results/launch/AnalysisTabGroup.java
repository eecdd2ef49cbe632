package org.rarefault.ui.results.launch;

import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The tabs of a Rarefault Analysis in the dialog of run configurations. */
@NonNullByDefault({})
public final class AnalysisTabGroup extends AbstractLaunchConfigurationTabGroup {
    @Override
    public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
        AnalysisTab main = new AnalysisTab();
        setTabs(main, new ParametersTab(main), new CommonTab());
    }
}
