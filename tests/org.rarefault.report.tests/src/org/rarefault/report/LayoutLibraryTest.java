package org.rarefault.report;

import static org.junit.Assert.assertTrue;

import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.junit.Test;

public class LayoutLibraryTest {
    @Test
    public void theLayoutLibraryRunsOnThisJava() {
        LayoutMetaDataService.getInstance();
        ElkNode graph = ElkGraphUtil.createGraph();
        ElkGraphUtil.createNode(graph).setDimensions(40, 40);
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        assertTrue(graph.getWidth() >= 40);
    }
}
