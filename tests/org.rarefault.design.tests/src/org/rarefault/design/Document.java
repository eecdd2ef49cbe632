package org.rarefault.design;

import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rarefault.design.editing.Trees;
import org.rarefault.design.services.Tools;
import org.rarefault.dft.DftFile;
import org.rarefault.model.Declaration;
import org.rarefault.model.FaultTree;

/** A file as a Sirius session holds it: in a plain resource set, edited by the tools, and saved. */
public final class Document {
    /** One of every kind, untidily written. */
    public static final String STATION = """
            // A pump station.

            toplevel "No water"; // the hazard
            param wear = 1 / 6000;
            param idle;

            "No water" or Pumps "Sensors" "Surge" "Grid";
            // The standby takes over.
            Pumps   WSP "Main" "Standby";
            "Sensors" 2of3 "Level" "Flow" "Pressure"; /* any two */
            "Surge" pand "Valve" "Power"; // in this order
            "Grid" network from "Valve" to "Power" links "Valve"--"Power" via "Flow", "Power"--"Level";

            // Pumps wear.

            "Main"     lambda=3*wear  repair=0.10;
            "Standby"  lambda=wear    dorm=idle repair=0.10;
            // A float.
            "Level"    lambda=1.0E-5; // from the data sheet
            "Flow"     lambda=1.0E-5;
            "Pressure" fail~weibull(2, 1e5);
            "Valve"    lambda=2e-5 aph="a b";
            "Power"    lambda=1e-6;
            "Outage" pdep=0.5 "Power" "Pressure" "Flow";
            "Steps" seq "Level" "Valve";
            "Either" mutex "Flow" "Valve";
            "Fitter" rbox prio when="Pumps" "Main" "Standby";
            "Round" 2insp4 "Level" "Flow";
            "Overhaul" rep10 "Valve";
            """;

    public final List<String> refusals = new ArrayList<>();
    public final Tools tools = new Tools(refusals::add);
    public final Resource resource = new ResourceSetImpl().createResource(URI.createURI("station.dft"));

    public Document(String text) {
        reload(text);
    }

    public void reload(String text) {
        resource.unload();
        try {
            resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        EcoreUtil.resolveAll(resource);
    }

    public FaultTree tree() {
        return (FaultTree) resource.getContents().get(0);
    }

    @SuppressWarnings("unchecked")
    public <T extends Declaration> T get(String name) {
        return (T) Trees.all(tree(), Declaration.class).stream()
                .filter(declaration -> name.equals(declaration.getName()))
                .findFirst()
                .orElseThrow();
    }

    /** Fails unless the text reads back as the very tree that was edited. */
    public String save() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(bytes, Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String text = bytes.toString(StandardCharsets.UTF_8);
        DftFile read = DftFile.parse("saved.dft", text);
        assertTrue(text, read.isParsed());
        assertTrue(text, EcoreUtil.equals(tree(), read.tree()));
        return text;
    }
}
