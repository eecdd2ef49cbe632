package org.rarefault.ui.tree;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IViewSite;

/** The commands of the view, in its tool bar, in its context menu and on single keys. */
final class TreeActions {
    private final Map<Character, IAction> byKey = new HashMap<>();
    private final Map<IAction, BooleanSupplier> conditions = new HashMap<>();
    private final MenuManager menu = new MenuManager();
    private final IContributionManager toolBar;

    TreeActions(IViewSite site, Control control) {
        toolBar = site.getActionBars().getToolBarManager();
        control.setMenu(menu.createContextMenu(control));
        menu.addMenuListener(shown -> update());
        control.addListener(SWT.KeyDown, this::keyDown);
        control.addDisposeListener(event -> menu.dispose());
    }

    /** An action with an icon is in the tool bar too. */
    void add(String text, char key, String icon, BooleanSupplier enabled, Runnable work) {
        IAction action = new Action(text) {
            @Override
            public void run() {
                work.run();
            }
        };
        conditions.put(action, enabled);
        register(action, key, icon);
    }

    void addSwitch(String text, char key, String icon, boolean on, Consumer<Boolean> work) {
        IAction action = new Action(text, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                work.accept(isChecked());
            }
        };
        action.setChecked(on);
        register(action, key, icon);
    }

    void addSeparator() {
        menu.add(new Separator());
        toolBar.add(new Separator());
    }

    /** Enables the actions whose conditions hold. */
    void update() {
        conditions.forEach((action, enabled) -> action.setEnabled(enabled.getAsBoolean()));
    }

    private void register(IAction action, char key, String icon) {
        String keyName = switch (key) {
            case SWT.CR -> "Enter";
            case SWT.SPACE -> "Space";
            case SWT.BS -> "Backspace";
            default -> String.valueOf(Character.toUpperCase(key));
        };
        action.setToolTipText(action.getText() + " (" + keyName + ")");
        action.setText(action.getText() + "\t" + keyName);
        byKey.put(key, action);
        menu.add(action);
        if (!icon.isEmpty()) {
            ResourceLocator.imageDescriptorFromBundle(TreeActions.class, "icons/" + icon + ".svg")
                    .ifPresent(action::setImageDescriptor);
            toolBar.add(action);
        }
    }

    private void keyDown(Event event) {
        IAction action = byKey.get(event.character == '=' ? '+' : Character.toLowerCase(event.character));
        update();
        if (action != null && action.isEnabled() && (event.stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT) == 0) {
            if (action.getStyle() == IAction.AS_CHECK_BOX) {
                action.setChecked(!action.isChecked());
            }
            action.run();
        }
    }
}
