package org.rarefault.model.values;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.rarefault.model.BinaryOperation;
import org.rarefault.model.Expression;
import org.rarefault.model.Negation;
import org.rarefault.model.NumberLiteral;
import org.rarefault.model.Parameter;
import org.rarefault.model.ParameterReference;

/**
 * Computes the values of expressions. It remembers what it has computed, so an instance serves one thread and one state
 * of the model. It does not recurse, so a chain of parameters may have any length.
 */
public final class Evaluator {
    private final Map<String, Double> overrides;
    private final Map<EObject, OptionalDouble> known = new HashMap<>();

    /** The overrides replace the values of the parameters that they name. */
    public Evaluator(Map<String, Double> overrides) {
        this.overrides = new HashMap<>(overrides);
    }

    /**
     * Empty if the expression is missing, or needs a parameter that is unknown, has no value or is defined by itself. A
     * division by zero gives NaN, which no later operation hides.
     */
    public OptionalDouble value(@Nullable Expression expression) {
        return expression == null ? OptionalDouble.empty() : evaluate(expression);
    }

    /** The override of a parameter, or else the value of its expression. */
    public OptionalDouble valueOf(Parameter parameter) {
        return evaluate(parameter);
    }

    private OptionalDouble evaluate(EObject root) {
        if (root instanceof NumberLiteral number) {
            return OptionalDouble.of(number.getValue());
        }
        Set<EObject> entered = new HashSet<>();
        Deque<EObject> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            EObject term = pending.getFirst();
            if (known.containsKey(term)) {
                pending.pop();
            } else if (entered.add(term)) {
                // An operand that is entered but not known closes a cycle, and so stays without a value.
                operands(term)
                        .filter(Objects::nonNull)
                        .filter(operand -> !entered.contains(operand))
                        .forEach(pending::push);
            } else {
                known.put(term, combine(term));
            }
        }
        return recall(root);
    }

    private static Stream<EObject> operands(EObject term) {
        return term instanceof ParameterReference reference
                ? Stream.of(reference.getParameter())
                : term.eContents().stream();
    }

    private OptionalDouble combine(EObject term) {
        if (term instanceof NumberLiteral number) {
            return OptionalDouble.of(number.getValue());
        }
        if (term instanceof Parameter parameter) {
            Double override = overrides.get(parameter.getName());
            return override == null ? recall(parameter.getValue()) : OptionalDouble.of(override);
        }
        if (term instanceof ParameterReference reference) {
            return recall(reference.getParameter());
        }
        if (term instanceof Negation negation) {
            OptionalDouble operand = recall(negation.getOperand());
            // Subtracting avoids a negative zero.
            return operand.isEmpty() ? operand : OptionalDouble.of(0 - operand.getAsDouble());
        }
        return apply((BinaryOperation) term);
    }

    private OptionalDouble apply(BinaryOperation operation) {
        OptionalDouble first = recall(operation.getLeft());
        OptionalDouble second = recall(operation.getRight());
        if (first.isEmpty() || second.isEmpty()) {
            return OptionalDouble.empty();
        }
        double left = first.getAsDouble();
        double right = second.getAsDouble();
        return OptionalDouble.of(
                switch (operation.getOperator()) {
                    case PLUS -> left + right;
                    case MINUS -> left - right;
                    case TIMES -> left * right;
                    case DIVIDE -> right == 0 ? Double.NaN : left / right;
                });
    }

    private OptionalDouble recall(@Nullable EObject term) {
        return term == null ? OptionalDouble.empty() : known.getOrDefault(term, OptionalDouble.empty());
    }
}
