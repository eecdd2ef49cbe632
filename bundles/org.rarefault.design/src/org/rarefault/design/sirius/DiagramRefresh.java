package org.rarefault.design.sirius;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.design.editing.Trees;
import org.rarefault.model.FaultTree;

/** Takes part in the refresh of a diagram, as Sirius's IRefreshExtensionProvider and its IRefreshExtension. */
public class DiagramRefresh implements IExecutableExtensionFactory {
    private static final String BUNDLE = "org.eclipse.sirius.diagram";
    private static final String EXTENSION = BUNDLE + ".business.api.refresh.IRefreshExtension";

    @Override
    public Object create() {
        Class<?>[] roles = {Reflection.type(BUNDLE, EXTENSION + "Provider"), Reflection.type(BUNDLE, EXTENSION)};
        return Proxy.newProxyInstance(roles[0].getClassLoader(), roles, this::answer);
    }

    @NonNullByDefault({})
    private Object answer(Object proxy, Method method, Object[] arguments) throws ReflectiveOperationException {
        if (method.getDeclaringClass() == Object.class) {
            return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(this);
        }
        EObject diagram = (EObject) arguments[0];
        FaultTree tree = treeOf(diagram);
        switch (method.getName()) {
            case "provides":
                return tree != null;
            case "getRefreshExtension":
                return proxy;
            case "aroundRefresh":
                // A refresh would drop the nodes of the statements that could not be read, and their places with them.
                return tree != null && Trees.hasGaps(tree);
            case "beforeRefresh":
                if (tree != null && !Trees.hasGaps(tree)) {
                    Renames.follow(diagram, tree);
                }
                return null;
            default:
                Decorations.refreshLater();
                return null;
        }
    }

    static @Nullable FaultTree treeOf(EObject diagram) {
        EStructuralFeature target = diagram.eClass().getEStructuralFeature("target");
        return target != null && diagram.eGet(target) instanceof FaultTree tree ? tree : null;
    }
}
