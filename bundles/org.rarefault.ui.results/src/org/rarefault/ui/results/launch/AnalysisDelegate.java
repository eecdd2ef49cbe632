package org.rarefault.ui.results.launch;

import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.rarefault.ui.results.workspace.ResultsPlugin;

/** Hands a launch to a job. An analysis reads one file, so it needs no build and ignores the errors of others. */
@NonNullByDefault({})
public final class AnalysisDelegate extends LaunchConfigurationDelegate {
    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        // Without a process, the launch would count as running for ever.
        DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
        Launch asked = Launch.read(configuration);
        AnalysisJob.start(asked.validFile(), asked.settings());
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(AnalysisDelegate::showResults);
        }
    }

    /** Eclipse saves the editors of these projects, as far as its preference says. */
    @Override
    protected IProject[] getBuildOrder(ILaunchConfiguration configuration, String mode) throws CoreException {
        return new IProject[] {Launch.read(configuration).validFile().getProject()};
    }

    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public boolean finalLaunchCheck(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return true;
    }

    private static void showResults() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        Stream.concat(
                        Stream.ofNullable(workbench.getActiveWorkbenchWindow()),
                        Stream.of(workbench.getWorkbenchWindows()))
                .flatMap(window -> Stream.ofNullable(window.getActivePage()))
                .findFirst()
                .ifPresent(page -> SafeRunner.run(() -> {
                    page.bringToTop(page.showView(ResultsPlugin.VIEW, null, IWorkbenchPage.VIEW_VISIBLE));
                }));
    }
}
