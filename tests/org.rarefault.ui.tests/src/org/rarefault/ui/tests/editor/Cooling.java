package org.rarefault.ui.tests.editor;

/** The model that the tests edit. */
final class Cooling {
    static final String TEXT = """
            // Two pumps, of which one waits
            toplevel "Cooling";
            param wear = 1/6000;

            "Cooling" or "Pumps" "Valve";
            "Pumps" wsp Main "Standby";
            Main lambda=3*wear phases=2 interval=1;
            "Standby" lambda=wear dorm=0.5;
            "Valve" lambda=1e-6 repair=0.1;
            "Round" 2insp4 "Main" "Standby";
            """;

    static final String MISSPELT = TEXT.replace("\"Valve\";", "\"Vavle\";");
    static final String MESSAGE = "there is no element \"Vavle\"; did you mean \"Valve\"?";
    static final String ERROR = "\"Vavle\": " + MESSAGE;

    private Cooling() {}
}
