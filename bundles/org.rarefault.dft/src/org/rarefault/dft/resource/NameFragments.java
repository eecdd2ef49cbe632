package org.rarefault.dft.resource;

import com.google.inject.Inject;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.rarefault.dft.scoping.NameIndex;
import org.rarefault.dft.scoping.NameIndexCache;
import org.rarefault.model.Declaration;
import org.rarefault.model.Parameter;

/**
 * Addresses a declaration by its name, and its parts from there: {@code element:Main+pump/@attributes.0} or
 * {@code param:wear}. A diagram then keeps its layout when lines are inserted or moved. Diagrams store these fragments,
 * so their form must never change.
 */
public class NameFragments implements IFragmentProvider {
    private static final Pattern FRAGMENT = Pattern.compile("(element|param):((?:[^/%]|%\\p{XDigit}{2})*+)(?:/(@.+))?");

    private final NameIndexCache indexes;

    @Inject
    public NameFragments(NameIndexCache indexes) {
        this.indexes = indexes;
    }

    @Override
    @NonNullByDefault({})
    public String getFragment(EObject object, Fallback fallback) {
        Declaration owner = EcoreUtil2.getContainerOfType(object, Declaration.class);
        if (owner == null || indexes.around(owner).spaceOf(owner).get(owner.getName()) != owner) {
            return fallback.getFragment(object);
        }
        return (owner instanceof Parameter ? "param:" : "element:")
                + URLEncoder.encode(owner.getName(), StandardCharsets.UTF_8)
                + (object == owner ? "" : "/" + EcoreUtil.getRelativeURIFragmentPath(owner, object));
    }

    @Override
    @NonNullByDefault({})
    public @Nullable EObject getEObject(Resource resource, String fragment, Fallback fallback) {
        Matcher parts = FRAGMENT.matcher(fragment);
        if (!parts.matches() || resource.getContents().isEmpty()) {
            return fallback.getEObject(fragment);
        }
        NameIndex names = indexes.around(resource.getContents().get(0));
        Declaration owner = ("param".equals(parts.group(1)) ? names.parameters() : names.elements())
                .get(URLDecoder.decode(parts.group(2), StandardCharsets.UTF_8));
        return owner == null || parts.group(3) == null ? owner : part(owner, parts.group(3));
    }

    private static @Nullable EObject part(Declaration owner, String path) {
        try {
            return EcoreUtil.getEObject(owner, path);
        } catch (IllegalArgumentException e) {
            // The name now belongs to another kind of element, which has no such part.
            return null;
        }
    }
}
