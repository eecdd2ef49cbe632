package org.rarefault.cli;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a model at the level of bytes, of tokens, or of numbers alone. */
record Mutator(Random random) {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|\\d[\\d.]*(e-?\\d+)?|[A-Za-z_]+|\\s+|.");
    private static final String[] NUMBERS =
            "0 1 2 3 0.5 40 10000 1e9 2000000000 1e-30 1e30 1e-150 1e150 1e-300 1e308 1e-320 0.9999999999999999"
                    .split(" ");
    private static final String[] KINDS =
            "and or pand pand-excl por por-excl csp wsp hsp fdep pdep=0.5 seq mutex vot2 2insp1 3rep1 ru".split(" ");
    private static final String[] PIECES = """
            ; = ~ ( ) , - * / " /* // \\ param toplevel dialect network rbox
            crew=1e9 prob=0.5 res=0.5 phases=3 repair=1 dorm=0""".split("\\s");

    byte[] mutate(String model) {
        int level = random.nextInt(5);
        return level == 0 ? mutateBytes(model) : mutateTokens(model, level).getBytes(StandardCharsets.UTF_8);
    }

    private byte[] mutateBytes(String model) {
        byte[] bytes = model.getBytes(random.nextInt(4) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(bytes.length);
            switch (random.nextInt(4)) {
                case 0 -> bytes[at] = (byte) random.nextInt();
                case 1 -> bytes[at] ^= 1 << random.nextInt(Byte.SIZE);
                case 2 -> System.arraycopy(bytes, random.nextInt(at + 1), bytes, at, Math.min(8, bytes.length - at));
                default -> bytes = Arrays.copyOf(bytes, at + 1);
            }
        }
        return bytes;
    }

    /** Above level 1 a token is replaced by one of its sort, so that many mutants stay valid. */
    private String mutateTokens(String model, int level) {
        String[] tokens = TOKEN.matcher(model).results().map(MatchResult::group).toArray(String[]::new);
        String[] names =
                Arrays.stream(tokens).filter(token -> token.startsWith("\"")).toArray(String[]::new);
        for (int edits = 1 + random.nextInt(3); edits > 0; ) {
            int at = random.nextInt(tokens.length);
            if (level == 1) {
                tokens[at] = pick(new String[] {" ", pick(tokens), " " + pick(PIECES) + " "});
            } else if (Character.isDigit(tokens[at].charAt(0))) {
                tokens[at] = pick(NUMBERS);
            } else if (level > 2 && Arrays.asList(KINDS).contains(tokens[at])) {
                tokens[at] = pick(KINDS);
            } else if (level > 3 && tokens[at].startsWith("\"")) {
                tokens[at] = pick(names);
            } else {
                continue;
            }
            edits--;
        }
        return String.join("", tokens);
    }

    String pick(String[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
