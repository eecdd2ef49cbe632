package org.rarefault.dft.scoping;

import com.google.inject.Inject;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.scoping.IScope;

/** Every element or parameter of a file is visible in all of it, and nothing of another file is. */
public class DftScopeProvider extends AbstractDftScopeProvider {
    private final NameIndexCache indexes;

    @Inject
    public DftScopeProvider(NameIndexCache indexes) {
        this.indexes = indexes;
    }

    @Override
    public IScope getScope(@Nullable EObject context, @Nullable EReference reference) {
        return reference == null
                ? IScope.NULLSCOPE
                : new FlatScope(indexes.around(context).visibleTo(reference));
    }
}
