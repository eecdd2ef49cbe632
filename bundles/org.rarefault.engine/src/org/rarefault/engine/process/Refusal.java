package org.rarefault.engine.process;

/** A valid model cannot be analysed as asked. The message is for the modeller. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }
}
