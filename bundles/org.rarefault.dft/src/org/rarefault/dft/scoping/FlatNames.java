package org.rarefault.dft.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.QualifiedName;
import org.rarefault.model.Declaration;

/** Names have one segment: a dot in them is plain text. */
public class FlatNames extends IQualifiedNameProvider.AbstractImpl implements IQualifiedNameConverter {
    @Override
    public @Nullable QualifiedName getFullyQualifiedName(@Nullable EObject object) {
        return object instanceof Declaration declaration && declaration.getName() != null
                ? toQualifiedName(declaration.getName())
                : null;
    }

    @Override
    public QualifiedName toQualifiedName(@Nullable String name) {
        return QualifiedName.create(name);
    }

    @Override
    public String toString(@Nullable QualifiedName name) {
        return String.valueOf(name);
    }
}
