package org.rarefault.dft.formatting;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.Test;
import org.rarefault.dft.Models;
import org.rarefault.model.FaultTree;

public class DftFormatterTest {
    @Test
    public void setsSpacesAndLines() throws IOException {
        assertEquals("""
                toplevel "T";
                param x = -(1 + 2)*3 - -1;
                "T" 2of3 A B C;

                A lambda=x/2 fail~weibull((2), -x);
                I 2insp4
                \tA B

                \tC;
                N network from A to B links A--B via C, B--C;
                """, Models.format("""
                   toplevel   "T" ;param x= - ( 1+2 ) * 3--1;  "T"  2of 3 A  B C
                ;



                   A lambda = x / 2 fail ~ weibull ( ( 2 ) ,-x );I 2insp4
                A B

                        C;N network from A to B links A -- B via C,B--C;"""));
    }

    @Test
    public void neverMovesCodeIntoAComment() throws IOException {
        for (String text : List.of(
                "toplevel A // top\n; A lambda=1/2;",
                "toplevel A; A lambda=1/ /* half */ 2;",
                "toplevel A; A lambda=1/ // half\n2;")) {
            Models.assertSameModel(Models.valid("toplevel A; A lambda=1/2;"), Models.format(text));
        }
    }

    @Test
    public void keepsComments() throws IOException {
        String text = """
                // Head

                /* The top */
                toplevel T; // trailing
                T and // why
                \tA /* first */ B;

                // A section

                // Events

                A lambda=1;
                // End
                """;
        assertEquals(text, Models.format(text));
        assertEquals(text, Models.format(text.replace("A lambda=1", "  A   lambda = 1")));
    }

    @Test
    public void leavesAFormattedFileAlone() throws IOException {
        assertEquals(Models.EVERYTHING, Models.format(Models.EVERYTHING));
    }

    @Test
    public void neverChangesTheModel() throws IOException {
        FaultTree tree = Models.valid(Models.EVERYTHING);
        for (String gap : List.of("   ", "\n", "/**/", " // c\n")) {
            String spread = Models.EVERYTHING.replaceAll("([=~(,*/])", " $1 ").replace(" ", " " + gap);
            Models.assertSameModel(tree, Models.format(spread));
        }
    }

    @Test
    public void keepsTheModelOfRandomLayouts() throws IOException {
        List<String> gaps = List.of(" ", " ", "\t ", "\n", "\r\n\r\n", " /* ; */", " // \"c\n");
        for (int seed = 0; seed < 20 * Integer.getInteger("rarefault.properties.scale", 1); seed++) {
            Random random = new Random(seed);
            List<String> statements = new ArrayList<>(Models.EVERYTHING.lines().toList());
            Collections.shuffle(statements, random);
            String plain = String.join(" ", statements);
            String spread = Pattern.compile(" ")
                    .matcher(plain.replaceAll("([=~(),*/;])", " $1 "))
                    .replaceAll(space -> gaps.get(random.nextInt(gaps.size())));
            Models.assertSameModel(Models.valid(plain), Models.format(spread));
        }
    }
}
