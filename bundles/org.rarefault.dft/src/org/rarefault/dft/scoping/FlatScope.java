package org.rarefault.dft.scoping;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.rarefault.model.Declaration;

/** A name space in which a search by name or by object takes constant time. */
record FlatScope(Map<String, Declaration> declarations) implements IScope {
    @Override
    public @Nullable IEObjectDescription getSingleElement(@Nullable QualifiedName name) {
        return getSingleElement(declarations.get(String.valueOf(name)));
    }

    @Override
    public @Nullable IEObjectDescription getSingleElement(@Nullable EObject object) {
        return object instanceof Declaration declaration && declaration.getName() != null
                ? describe(declaration)
                : null;
    }

    @Override
    @NonNullByDefault({})
    public Iterable<IEObjectDescription> getElements(@Nullable QualifiedName name) {
        return getElements(declarations.get(String.valueOf(name)));
    }

    @Override
    @NonNullByDefault({})
    public Iterable<IEObjectDescription> getElements(@Nullable EObject object) {
        IEObjectDescription found = getSingleElement(object);
        return found == null ? List.of() : List.of(found);
    }

    @Override
    @NonNullByDefault({})
    public Iterable<IEObjectDescription> getAllElements() {
        return declarations.values().stream().map(FlatScope::describe).toList();
    }

    private static IEObjectDescription describe(Declaration declaration) {
        return EObjectDescription.create(QualifiedName.create(declaration.getName()), declaration);
    }
}
