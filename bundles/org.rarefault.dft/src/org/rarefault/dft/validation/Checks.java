package org.rarefault.dft.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rarefault.model.Dialect;
import org.rarefault.model.DialectDeclaration;
import org.rarefault.model.FaultTree;

/** Runs every rule on a tree, without recursion and in time linear in its size. */
public final class Checks {
    private Checks() {}

    /** The dialect that a tree declares, or else dftcalc. */
    public static Dialect dialectOf(FaultTree tree) {
        return Structure.statements(tree, DialectDeclaration.class).stream()
                .findFirst()
                .map(DialectDeclaration::getDialect)
                .orElse(Dialect.DFTCALC);
    }

    /** @param requested replaces the tree's own dialect */
    public static List<Finding> run(
            FaultTree tree, Map<String, Double> overrides, Optional<Dialect> requested, boolean valuesRequired) {
        Findings findings = new Findings();
        Structure structure = new Structure(tree, requested.orElseGet(() -> dialectOf(tree)));
        NameCheck names = new NameCheck(structure, findings);
        if (names.reportRunOnStatements()) {
            return findings.list();
        }
        names.run();
        new TopEventCheck(structure, findings).run();
        new ChildrenCheck(structure, findings).run();
        new CycleCheck(structure, findings).run();
        // In a tree that is not joined up yet, what reaches what says little.
        if (!findings.hasErrors()) {
            new InfluenceCheck(structure, findings).run();
            new DepthCheck(structure, findings).run();
            new DormancyCheck(structure, findings).run();
            if (requested.isEmpty() && structure.all(DialectDeclaration.class).isEmpty()) {
                new DialectCheck(structure, findings).run();
            } else if (structure.dialect() == Dialect.STORM) {
                new StormModuleCheck(structure, findings).run();
            }
        }
        new AttributeCheck(structure, findings).run();
        new MaintenanceCheck(structure, findings).run();
        new ExpressionCheck(structure, findings, overrides).run(valuesRequired);
        new RangeCheck(structure, findings, overrides).run();
        return findings.list();
    }
}
