package org.rarefault.translation.guide;

/** A variable of the structure function: an event, or a fact about order, claims or draws that the state knows of. */
sealed interface Unknown {
    /** A basic event is failed. */
    record Failed(int event) implements Unknown {}

    /** A priority gate would fail if its inputs did. */
    record InOrder(int gate) implements Unknown {}

    /** A part is failed at present. */
    record FailedNow(int part) implements Unknown {}

    /** A pdep takes effect. */
    record Effective(int dependency) implements Unknown {}

    /** Of the gates that may claim a spare, the one at this place gets it unless an earlier one does. */
    record Holder(int spare, int place) implements Unknown {}
}
