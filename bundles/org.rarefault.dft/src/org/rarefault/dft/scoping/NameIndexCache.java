package org.rarefault.dft.scoping;

import com.google.inject.Inject;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.rarefault.model.FaultTree;
import org.rarefault.model.FaultTreeFactory;

/** Keeps the index of a resource until the resource changes. */
public class NameIndexCache {
    private final IResourceScopeCache cache;

    @Inject
    public NameIndexCache(IResourceScopeCache cache) {
        this.cache = cache;
    }

    /** The index of the tree that contains an object; empty if there is no such tree. */
    public NameIndex around(@Nullable EObject object) {
        if (EcoreUtil.getRootContainer(object) instanceof FaultTree tree) {
            return cache.get(NameIndex.class, tree.eResource(), () -> new NameIndex(tree));
        }
        return new NameIndex(FaultTreeFactory.eINSTANCE.createFaultTree());
    }
}
