package org.rarefault.dft.resource;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.junit.Test;
import org.rarefault.dft.Models;
import org.rarefault.model.Element;
import org.rarefault.model.Gate;
import org.rarefault.model.Statement;

public class NameFragmentsTest {
    private static final String TEXT = "param x = 1; x lambda=x dorm=1; \"Süd/a b%?#\" or x;";

    @Test
    public void fragmentsHaveTheirStoredForm() throws IOException {
        Resource resource = Models.load(TEXT);
        List<Statement> statements = Models.tree(resource).getStatements();
        assertEquals(
                List.of("param:x", "element:x", "element:S%C3%BCd%2Fa+b%25%3F%23"),
                statements.stream().map(resource::getURIFragment).toList());
        assertEquals(
                "element:x/@attributes.1",
                resource.getURIFragment(statements.get(1).eContents().get(1)));
    }

    @Test
    public void everyObjectIsFoundAgain() throws IOException {
        Resource resource = Models.load(Models.EVERYTHING + TEXT + TEXT);
        resource.getAllContents()
                .forEachRemaining(object -> assertSame(object, resource.getEObject(resource.getURIFragment(object))));
    }

    @Test
    public void fragmentsSurviveEditsOfTheText() throws IOException {
        Resource edited = Models.load("New or x;" + TEXT);
        assertSame(Models.tree(edited).getStatements().get(2), edited.getEObject("element:x"));
        assertNull(edited.getEObject("element:gone"));
        assertNull(edited.getEObject("element:x/@attributes.7"));
        assertNull(edited.getEObject("element:New/@attributes.0"));
    }

    @Test
    public void fragmentsFollowARename() throws IOException {
        Resource resource = Models.load(TEXT);
        Element event = (Element) resource.getEObject("element:x");
        event.setName("y");
        assertSame(event, resource.getEObject("element:y"));
        assertNull(resource.getEObject("element:x"));
    }

    @Test
    public void aPlainResourceSetOpensAFile() {
        ResourceSet resources = new ResourceSetImpl();
        URI uri = URI.createFileURI(Path.of("../../examples/railway-cabinets.dft")
                .toAbsolutePath()
                .normalize()
                .toString());
        Gate top = (Gate) resources.getEObject(uri.appendFragment("element:Corridor+down"), true);
        assertEquals("Two relay cabinets", top.getChildren().get(0).getName());
    }
}
