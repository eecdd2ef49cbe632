package org.rarefault.design;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.rarefault.design.services.Labels;
import org.rarefault.model.Element;
import org.rarefault.model.FaultTreePackage;
import org.rarefault.model.FaultTreePackage.Literals;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Holds all that the viewpoint names to the metamodel, the services and the bundle, since no compiler does. */
public class OdesignTest {
    private static final Bundle BUNDLE = Platform.getBundle("org.rarefault.design");
    private static final Set<String> BUILT_IN =
            Set.of("filter", "first", "oclAsType", "oclIsKindOf", "size", "toString");
    /** The features of Sirius's own DEdge and DNode that the expressions read. */
    private static final Set<String> VIEW_FEATURES = Set.of("targetNode", "target");

    private static final Pattern CALL = Pattern.compile("(?:\\.|->)(\\w+)(\\()?");
    private static final Pattern STEP = Pattern.compile("/@(\\w+)(?:\\[name='([^']*)'\\]|\\.(\\d+))?");

    private final String text = read(BUNDLE.getEntry("description/rarefault.odesign"));

    private static String read(URL url) {
        try (InputStream stream = url.openStream()) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    public void allThatIsNamedExists() throws Exception {
        assertEquals(List.of(), new Check(text).faults);
    }

    @Test
    public void theCheckFindsEachKindOfSlip() throws Exception {
        Map<String, String> slips = Map.of(
                "model::RepairCrew", "model::Crew",
                "feature:statements", "feature:statement",
                "self.name", "self.nme",
                "featureName=\"name\"", "featureName=\"label\"",
                "self.caption()", "self.captions()",
                "connect(target)", "connect(source, target)",
                "nodes/or.svg", "nodes/xor.svg",
                "[name='Module']", "[name='Modules']",
                "@groups.1", "@groups.2",
                "urn:rarefault:faulttree:1", "urn:rarefault:faulttree:2");
        for (Map.Entry<String, String> slip : slips.entrySet()) {
            assertNotEquals(slip.getValue(), List.of(), new Check(text.replace(slip.getKey(), slip.getValue())).faults);
        }
    }

    @Test
    public void everyKindOfElementHasAToolAndItsOwnSymbol() {
        Document file = new Document(Document.STATION);
        Set<EClass> created = new HashSet<>();
        Set<String> symbols = new TreeSet<>();
        for (String definition : matches("createElement\\('\\w+', '([^']*)'\\)", text)) {
            Element element = (Element) file.tools.createElement(file.tree(), "New", definition);
            created.add(element.eClass());
            symbols.add(new Labels().symbol(element));
            file.save();
        }
        assertEquals(
                FaultTreePackage.eINSTANCE.getEClassifiers().stream()
                        .filter(type -> type instanceof EClass kind
                                && !kind.isAbstract()
                                && Literals.ELEMENT.isSuperTypeOf(kind))
                        .collect(Collectors.toSet()),
                created);
        assertEquals(symbols, new TreeSet<>(matches("nodes/([\\w-]+)\\.svg", text)));
        assertEquals(
                matches("symbol\\(\\) = '([\\w-]+)'", text),
                matches("symbol\\(\\) = .*\\R.*nodes/([\\w-]+)\\.svg", text));
    }

    @Test
    public void nodesShowTheSymbolsOfTheDrawings() {
        for (String symbol : matches("nodes/([\\w-]+\\.svg)", text)) {
            List<String> paths = matches(
                    "(<path .*/>)",
                    read(Platform.getBundle("org.rarefault.report").getEntry("symbols/" + symbol)));
            assertFalse(symbol, paths.isEmpty());
            assertTrue(
                    symbol,
                    matches("(<path .*/>)", read(BUNDLE.getEntry("nodes/" + symbol)))
                            .containsAll(paths));
        }
    }

    /** Saved diagrams refer to these by name, and to conditional styles by position. */
    @Test
    public void whatDiagramsStoreKeepsItsName() {
        assertEquals(
                "FaultTrees Tree Tree Element Input Dependencies Dependency Dependent "
                        + "Maintenance Module Maintained Call Parameters Parameter BasicEvents Event",
                String.join(
                        " ",
                        matches(
                                "<(?:ownedViewpoints|ownedRepresentations|\\w+Layers?|"
                                        + "(?:node|edge|ownedLine)Mappings)\\b[^>]*? name=\"(\\w+)\"",
                                text)));
        assertEquals(
                "and or voting pand por spare network pdep seq mutex replacement crew",
                String.join(" ", matches("symbol\\(\\) = '([\\w-]+)'", text)));
    }

    private static final class Check {
        private final List<String> faults = new ArrayList<>();
        private final Set<String> services = new TreeSet<>();
        private final Set<String> called = new TreeSet<>();
        private final org.w3c.dom.Element root;

        Check(String text) throws Exception {
            org.w3c.dom.Document xml = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
            root = xml.getDocumentElement();
            for (String name : matches("qualifiedClassName=\"([^\"]+)\"", text)) {
                for (Method method : BUNDLE.loadClass(name)
                        .getConstructor()
                        .getDeclaringClass()
                        .getDeclaredMethods()) {
                    if (Modifier.isPublic(method.getModifiers())) {
                        services.add(method.getName() + "/" + method.getParameterCount());
                    }
                }
            }
            NodeList elements = xml.getElementsByTagName("*");
            for (int i = 0; i < elements.getLength(); i++) {
                NamedNodeMap attributes = elements.item(i).getAttributes();
                for (int j = 0; j < attributes.getLength(); j++) {
                    check(attributes.item(j).getNodeName(), attributes.item(j).getNodeValue());
                }
            }
            services.forEach(service -> require(called.contains(service), "unused " + service));
            called.forEach(service -> require(services.contains(service), service));
        }

        private void require(boolean holds, String what) {
            if (!holds) {
                faults.add(what);
            }
        }

        private void check(String attribute, String value) {
            matches("model::(\\w+)", value)
                    .forEach(name -> require(FaultTreePackage.eINSTANCE.getEClassifier(name) instanceof EClass, value));
            if (attribute.equals("domainClass")) {
                require(value.startsWith(FaultTreePackage.eNAME + "::"), value);
            } else if (attribute.equals("href")) {
                require(value.startsWith("environment:") || value.equals(FaultTreePackage.eNS_URI + "#/"), value);
            } else if (attribute.equals("featureName") || value.startsWith("feature:")) {
                require(isFeature(value.replace("feature:", "")), value);
            } else if (value.startsWith("aql:")) {
                checkExpression(value.replaceAll("'[^']*'", "''"));
            } else if (value.startsWith("//@")) {
                Stream.of(value.split(" ")).forEach(path -> require(resolves(path), path));
            } else if (value.startsWith("/")) {
                require(BUNDLE.getEntry(value.replaceFirst("^/org.rarefault.design/", "")) != null, value);
            }
        }

        private static boolean isFeature(String name) {
            return FaultTreePackage.eINSTANCE.getEClassifiers().stream()
                    .anyMatch(type -> type instanceof EClass kind && kind.getEStructuralFeature(name) != null);
        }

        private void checkExpression(String expression) {
            for (Matcher step = CALL.matcher(expression); step.find(); ) {
                String name = step.group(1);
                if (step.group(2) == null) {
                    require(isFeature(name) || VIEW_FEATURES.contains(name), name);
                } else if (!BUILT_IN.contains(name)) {
                    called.add(name + "/" + arity(expression.substring(step.end())));
                }
            }
        }

        /** With the receiver, given the text after the opening bracket. */
        private static int arity(String arguments) {
            int count = arguments.startsWith(")") ? 1 : 2;
            for (int i = 0, depth = 1; depth > 0; i++) {
                char next = arguments.charAt(i);
                depth += next == '(' ? 1 : next == ')' ? -1 : 0;
                count += next == ',' && depth == 1 ? 1 : 0;
            }
            return count;
        }

        private boolean resolves(String path) {
            Node current = root;
            for (Matcher step = STEP.matcher(path); step.find(); ) {
                List<Node> found = new ArrayList<>();
                for (Node child = current.getFirstChild(); child != null; child = child.getNextSibling()) {
                    if (child instanceof org.w3c.dom.Element element
                            && element.getTagName().equals(step.group(1))
                            && (step.group(2) == null || step.group(2).equals(element.getAttribute("name")))) {
                        found.add(child);
                    }
                }
                int index = step.group(3) == null ? 0 : Integer.parseInt(step.group(3));
                if (index >= found.size()) {
                    return false;
                }
                current = found.get(index);
            }
            return true;
        }
    }
}
