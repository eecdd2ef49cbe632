package org.rarefault.ui.tests;

import static org.junit.Assert.fail;

import java.io.File;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Drives the running workbench from a test, which runs on the UI thread. */
public final class Workbench {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final Duration PAINT_TIME = Duration.ofMillis(700);
    private static final int POLL_MILLIS = 20;

    /** The two themes that every view must suit. */
    public enum Theme {
        LIGHT("org.eclipse.e4.ui.css.theme.e4_default"),
        DARK("org.eclipse.e4.ui.css.theme.e4_dark");

        private final String id;

        Theme(String id) {
            this.id = id;
        }
    }

    private Workbench() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    /** Dispatches events until the condition holds, and fails the test if it never does. */
    public static void waitUntil(String expectation, Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        Display display = Display.getCurrent();
        dispatchEvents();
        while (!condition.call()) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                fail("Waited in vain until " + expectation);
            }
            if (!display.readAndDispatch()) {
                Thread.sleep(POLL_MILLIS);
            }
            dispatchEvents();
        }
    }

    /** Handles the events that are already waiting. */
    public static void dispatchEvents() {
        Display display = Display.getCurrent();
        boolean more = true;
        while (more) {
            more = display.readAndDispatch();
        }
    }

    public static void switchTo(Theme theme) {
        PlatformUI.getWorkbench().getService(IThemeEngine.class).setTheme(theme.id, false);
        dispatchEvents();
    }

    /**
     * Saves the part of the screen that a control covers as NAME.png in the folder that the system property
     * rarefault.screenshots names. Without that property it does nothing.
     */
    public static void screenshot(Control control, String name) throws Exception {
        String folder = System.getProperty("rarefault.screenshots");
        if (folder == null) {
            return;
        }
        // GTK paints on its own clock, and tells nobody when it has finished.
        long start = System.nanoTime();
        waitUntil("the screen is painted", () -> System.nanoTime() - start > PAINT_TIME.toNanos());
        Display display = control.getDisplay();
        Rectangle area = control instanceof Shell
                ? control.getBounds()
                : display.map(control.getParent(), null, control.getBounds());
        Image image = new Image(display, area.width, area.height);
        GC screen = new GC(display);
        screen.copyArea(image, area.x, area.y);
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        screen.dispose();
        image.dispose();
        new File(folder).mkdirs();
        loader.save(new File(folder, name + ".png").getPath(), SWT.IMAGE_PNG);
    }
}
