package org.rarefault.ui.tests.editor;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.rarefault.ui.tests.Workbench.waitUntil;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.rarefault.ui.tests.TestProject;
import org.rarefault.ui.tests.Workbench;

public class EditorTest {
    @Rule
    public final TestProject plant = new TestProject();

    private OpenEditor editor;

    @Before
    public void open() throws Exception {
        editor = OpenEditor.of(plant.file("cooling.dft", Cooling.TEXT));
    }

    private RGB colourOf(String piece) {
        return editor.widget()
                .getStyleRangeAtOffset(editor.offsetOf(piece))
                .foreground
                .getRGB();
    }

    @Test
    public void coloursFollowTheTheme() throws Exception {
        List<String> pieces = List.of("// Two", "toplevel", "\"Cooling", "wear", "6000", "lambda");
        assertEquals(
                pieces.size(), pieces.stream().map(this::colourOf).distinct().count());
        assertTrue(pieces.stream().allMatch(piece -> colourOf(piece).green < 128));
        Workbench.switchTo(Workbench.Theme.DARK);
        try {
            waitUntil("the colours are light", () -> pieces.stream().allMatch(piece -> colourOf(piece).green > 128));
            Workbench.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
            editor.hover("Main lambda", "Mean lifetime");
            Workbench.screenshot(Workbench.shell(), "editor-dark");
        } finally {
            Workbench.switchTo(Workbench.Theme.LIGHT);
        }
    }

    @Test
    public void completesAName() throws Exception {
        editor.caretAfter("\"Pumps\" \"Valve\"");
        editor.type(" st");
        editor.press("CTRL+SPACE");
        editor.choose("Standby");
        editor.awaitText(Cooling.TEXT.replace("\"Valve\";", "\"Valve\" \"Standby\";"));
    }

    @Test
    public void tabGoesThroughTheFieldsOfATemplate() throws Exception {
        editor.caretAfter("1/6000;\n");
        editor.press("CTRL+SPACE");
        editor.proposal("basic event");
        Workbench.screenshot(Workbench.shell(), "editor-templates");
        editor.choose("basic event");
        assertEquals("Name", editor.selected());
        editor.type("Fan\t");
        assertEquals("rate", editor.selected());
        editor.type("2");
        assertEquals(Cooling.TEXT.replace("\n\n", "\n\"Fan\" lambda=2;\n"), editor.text());
    }

    @Test
    public void hoverShowsAMeanLifetime() throws Exception {
        Workbench.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        editor.caretAfter("\"Pumps\" \"Valve\"");
        editor.type(" \"Fan\"");
        editor.awaitErrors("\"Fan\": there is no element \"Fan\"");
        editor.hover("Main\" \"Standby", "Mean lifetime: 4000");
        Workbench.screenshot(Workbench.shell(), "editor");
    }

    @Test
    public void goesToADeclaration() throws Exception {
        editor.caretAt("Valve\";");
        editor.press("F3");
        assertEquals("\"Valve\"", editor.selected());
        assertEquals(editor.offsetOf("\"Valve\" lambda"), editor.widget().getSelection().x);

        Point place = editor.widget().getLocationAtOffset(editor.offsetOf("ear dorm"));
        Display.getCurrent().setCursorLocation(editor.widget().toDisplay(place.x, place.y + 2));
        for (int type : new int[] {SWT.MouseMove, SWT.MouseDown, SWT.MouseUp}) {
            Event event = new Event();
            event.x = place.x;
            event.y = place.y + 2;
            event.stateMask = SWT.MOD1;
            event.button = type == SWT.MouseMove ? 0 : 1;
            event.count = 1;
            editor.widget().notifyListeners(type, event);
        }
        assertEquals(editor.offsetOf("wear ="), editor.widget().getSelection().x);
    }

    @Test
    public void renamesInOneStepAndRefusesANameInUse() throws Exception {
        Deque<String> answers = new ArrayDeque<>(List.of("Valve", "Main pump"));
        List<String> shown = new ArrayList<>();
        Display display = Display.getCurrent();
        Listener user = event -> {
            if (event.widget instanceof Shell shell && shell.getData() instanceof InputDialog) {
                display.asyncExec(() -> {
                    List<Text> fields = OpenEditor.controls(shell, Text.class).toList();
                    fields.forEach(field -> shown.add(field.getText().strip()));
                    fields.get(0).setText(answers.remove());
                    shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                });
            }
        };
        display.addFilter(SWT.Show, user);
        try {
            editor.caretAt("Main lambda");
            editor.press("M2+M3+R");
            editor.awaitText(Cooling.TEXT.replaceAll("\"?Main\"?", "\"Main pump\""));
        } finally {
            display.removeFilter(SWT.Show, user);
        }
        assertEquals(List.of("Main", "", "Valve", "The name Valve is in use."), shown);
        editor.press("M1+Z");
        assertEquals(Cooling.TEXT, editor.text());
    }

    @Test
    public void formatsShortAndLongTexts() throws Exception {
        for (int copies : new int[] {1, 30}) {
            editor.viewer()
                    .getDocument()
                    .set(Cooling.TEXT.replace("a=", "a = ").replace(";", "  ;").repeat(copies));
            editor.press("M1+M2+F");
            editor.awaitText(Cooling.TEXT.repeat(copies));
        }
    }

    @Test
    public void togglesComments() throws Exception {
        editor.part().selectAndReveal(editor.offsetOf("wear ="), editor.offsetOf(" or ") - editor.offsetOf("wear ="));
        editor.press("M1+/");
        editor.awaitText(Cooling.TEXT.replace("param", "// param").replace("\"Cooling\" or", "// \"Cooling\" or"));
        editor.press("M1+/");
        editor.awaitText(Cooling.TEXT);
    }

    @Test
    public void theOutlineAndTheCaretFollowEachOther() throws Exception {
        ContentOutline view =
                (ContentOutline) Workbench.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        waitUntil(
                "the outline is filled",
                () -> view.getCurrentPage().getControl() instanceof Tree tree && tree.getItemCount() == 8);
        Tree tree = (Tree) view.getCurrentPage().getControl();
        editor.caretAt("dorm");
        waitUntil(
                "the entry is selected",
                () -> tree.getSelectionCount() == 1
                        && tree.getSelection()[0].getText().startsWith("Standby"));
        assertEquals("", editor.selected());

        assertEquals("Pumps  wsp", tree.getItem(3).getText());
        tree.setSelection(tree.getItem(3));
        Event click = new Event();
        click.item = tree.getItem(3);
        tree.notifyListeners(SWT.Selection, click);
        assertEquals(editor.offsetOf("\"Pumps\" wsp"), editor.widget().getSelection().x);
    }
}
