package org.rarefault.ui.tests;

import static org.junit.Assert.assertTrue;

import org.junit.Test;

public class ThemeTest {
    @Test
    public void theDarkThemeDarkensTheWindow() throws Exception {
        Workbench.switchTo(Workbench.Theme.DARK);
        try {
            Workbench.screenshot(Workbench.shell(), "dark");
            assertTrue(Workbench.shell().getBackground().getGreen() < 128);
        } finally {
            Workbench.switchTo(Workbench.Theme.LIGHT);
        }
        Workbench.screenshot(Workbench.shell(), "light");
        assertTrue(Workbench.shell().getBackground().getGreen() > 128);
    }
}
