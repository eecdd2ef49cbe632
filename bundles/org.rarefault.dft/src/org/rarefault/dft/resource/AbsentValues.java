package org.rarefault.dft.resource;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.serializer.sequencer.LegacyTransientValueService;

/** Tells the serialiser that a null is never written. It would else try KofN for a gate that has no N. */
@SuppressWarnings("restriction")
public class AbsentValues extends LegacyTransientValueService {
    @Override
    protected boolean defaultValueIsSerializeable(@Nullable EStructuralFeature feature) {
        return feature != null && feature.getDefaultValue() != null;
    }
}
