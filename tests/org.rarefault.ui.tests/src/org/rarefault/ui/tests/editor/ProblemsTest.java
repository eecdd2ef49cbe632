package org.rarefault.ui.tests.editor;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.rarefault.ui.tests.Workbench.waitUntil;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.rarefault.analysis.Model;
import org.rarefault.analysis.Request;
import org.rarefault.ui.tests.TestProject;
import org.rarefault.ui.tests.Workbench;

public class ProblemsTest {
    @Rule
    public final TestProject plant = new TestProject();

    @Rule
    public final TemporaryFolder outside = new TemporaryFolder();

    private static List<IMarker> markers(IFile file) throws CoreException {
        return List.of(file.findMarkers("org.rarefault.ui.editor.problem", false, IResource.DEPTH_ZERO));
    }

    private static List<String> messages(IFile file) throws CoreException {
        return markers(file).stream()
                .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                .sorted()
                .toList();
    }

    private void addNature() throws CoreException {
        IProjectDescription description = plant.project().getDescription();
        description.setNatureIds(new String[] {"org.rarefault.ui.editor.nature"});
        plant.project().setDescription(description, null);
    }

    private void build() throws CoreException {
        plant.project().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    }

    @Test
    public void aTypedErrorIsMarkedOnceAlsoAfterABuild() throws Exception {
        addNature();
        IFile file = plant.file("cooling.dft", Cooling.TEXT);
        OpenEditor editor = OpenEditor.of(file);
        editor.caretAfter("\"Pumps\" \"Valve\"");
        editor.type(" \"Fan\"");
        editor.awaitErrors("\"Fan\": there is no element \"Fan\"");
        editor.part().doSave(null);
        build();
        waitUntil("there is one marker", () -> messages(file).equals(List.of("there is no element \"Fan\"")));
        editor.awaitErrors("\"Fan\": there is no element \"Fan\"");
    }

    @Test
    public void closingWithoutSavingBringsBackTheProblemsOnDisk() throws Exception {
        addNature();
        IFile file = plant.file("cooling.dft", Cooling.MISSPELT);
        OpenEditor editor = OpenEditor.of(file);
        editor.viewer().getDocument().set(Cooling.TEXT);
        waitUntil("the marker is gone", () -> markers(file).isEmpty());
        Workbench.page().closeEditor(editor.part(), false);
        waitUntil("the marker is back", () -> messages(file).equals(List.of(Cooling.MESSAGE)));
    }

    @Test
    public void theBuilderSaysWhatTheCommandLineSays() throws Exception {
        addNature();
        for (String text : List.of(
                Cooling.MISSPELT,
                "toplevel A;\nA wsp B C;\nB lambda=1; C lambda=1; D prob=1;",
                "A = (; B lambda=1,5;",
                "a\0\0\0b\0c",
                "")) {
            IFile file = plant.file("built.dft", text);
            build();
            List<String> expected = Model.load(file.getLocation().toPath()).problems(Request.defaults()).stream()
                    .map(problem -> problem.message())
                    .sorted()
                    .toList();
            assertFalse(expected.isEmpty());
            waitUntil("the markers are " + expected, () -> messages(file).equals(expected));
        }
    }

    @Test
    public void quickFixCorrectsAName() throws Exception {
        correctName(OpenEditor.of(plant.file("cooling.dft", Cooling.MISSPELT)));
    }

    @Test
    public void aFileOutsideTheWorkspaceHasProblemsAndFixes() throws Exception {
        Path file = Files.writeString(
                outside.getRoot().toPath().resolve("cooling.dft"), Cooling.MISSPELT, StandardCharsets.UTF_16);
        correctName(new OpenEditor(IDE.openEditorOnFileStore(Workbench.page(), EFS.getStore(file.toUri()))));
    }

    private static void correctName(OpenEditor editor) throws Exception {
        editor.awaitErrors(Cooling.ERROR);
        editor.caretAt("avle");
        editor.press("M1+1");
        assertEquals(2, editor.proposal("Change to").getParent().getItemCount());
        editor.choose("Change to \"Valve\"");
        editor.awaitText(Cooling.TEXT);
        editor.awaitErrors();
    }

    @Test
    public void theMarkerOfAClosedFileCreatesTheMissingEvent() throws Exception {
        addNature();
        IFile file = plant.file("cooling.dft", Cooling.MISSPELT);
        build();
        IMarker marker = markers(file).get(0);
        IMarkerResolution create = IDE.getMarkerHelpRegistry().getResolutions(marker)[1];
        assertEquals("Create the basic event \"Vavle\"", create.getLabel());
        create.run(marker);
        OpenEditor editor = new OpenEditor(Workbench.page().getActiveEditor());
        editor.awaitText(Cooling.MISSPELT.replace("\"Vavle\";", "\"Vavle\";\n\"Vavle\";"));
        editor.type(" prob=1");
        editor.awaitErrors();
        assertTrue(editor.text(), editor.text().contains("\n\"Vavle\" prob=1;\n"));
    }

    @Test
    public void everyEncodingIsReadMarkedInPlaceAndSavedAsUtf8() throws Exception {
        addNature();
        for (String encoding :
                List.of("+UTF-8", "+UTF-16LE", "+UTF-16BE", "UTF-16LE", "+UTF-32LE", "UTF-32BE", "windows-1252")) {
            String charset = encoding.replace("+", "");
            String text = (encoding.startsWith("+") ? "\uFEFF" : "") + "// K\u00fchlung\r\n" + Cooling.MISSPELT;
            IFile file = plant.project().getFile(encoding + ".dft");
            file.create(new ByteArrayInputStream(text.getBytes(charset)), true, null);
            build();
            assertEquals(
                    encoding,
                    text.replace("\uFEFF", "").indexOf("\"Vavle"),
                    markers(file).get(0).getAttribute(IMarker.CHAR_START, -1));
            OpenEditor editor = OpenEditor.of(file);
            editor.awaitErrors(Cooling.ERROR);
            editor.caretAfter("K\u00fchlung");
            editor.type("!");
            editor.part().doSave(null);
            assertEquals(
                    encoding,
                    "// K\u00fchlung!\r\n" + Cooling.MISSPELT,
                    Files.readString(file.getLocation().toPath()).replace("\uFEFF", ""));
        }
    }

    @Test
    public void aFloodOfSyntaxErrorsIsCutShort() throws Exception {
        IFile file = plant.file("flood.dft", "toplevel ) = ;\n".repeat(600));
        OpenEditor.of(file);
        waitUntil("the rest is counted", () -> messages(file).contains("problems that are not shown: 100"));
        Workbench.page().closeAllEditors(false);
        waitUntil(
                "a project without the nature keeps no markers",
                () -> markers(file).isEmpty());
    }
}
