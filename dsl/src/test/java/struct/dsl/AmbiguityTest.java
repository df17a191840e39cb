package struct.dsl;

import static struct.dsl.Carets.assertInFrame;

import org.junit.jupiter.api.Test;

/** What can be read in two ways is refused, never guessed. */
class AmbiguityTest {
    @Test
    void decimalComma() {
        assertInFrame("""
                load at B: Fy = -1,5
                //               ^^^ error ambiguous: A decimal comma is not read, since commas separate items; write 1.5
                """);
    }

    @Test
    void feetAndInches() {
        assertInFrame("""
                load on AB at 2 ft-6 in: Fy = 1
                //            ^^^^^^^^^ warning precedence: This subtracts the inches; for feet and inches, write (2 ft + 6 in)
                load on AB at 2 ft - 6 in: Fy = 1
                """);
    }

    @Test
    void aCaseWithAParametersName() {
        assertInFrame("""
                let L = 2; case L { load at B: Fy = L }
                combination c = L * 1.6
                //              ^^^^^^^ error invalid-combination: Each term of a combination needs a case, as in 1.35 dead; here 'L' is the parameter, so for the case put its factor first
                combination d = 1.6 * L
                """);
    }

    @Test
    void decimalCommaBeforeAUnit() {
        assertInFrame("""
                load at B: Fy = -1,5 kN
                //               ^^^ error ambiguous: A decimal comma is not read, since commas separate items; write 1.5
                """);
    }

    @Test
    void decimalCommaInAPosition() {
        assertInFrame("""
                load on AB at 1,5: Fy = 1
                //            ^^^ error ambiguous: A decimal comma is not read, since commas separate items; write 1.5
                """);
    }

    @Test
    void decimalCommaInACoordinate() {
        assertInFrame("""
                node D (1,5, 2)
                //      ^^^^^^ error coordinates: A node of a plane frame gives (x, y), but this one gives 3 values; a decimal comma is not read
                bar BD (B, D)
                """);
    }

    @Test
    void decimalCommaInAFactor() {
        assertInFrame("""
                case dead { }
                combination c = 1,35 dead
                //              ^^^^ error ambiguous: A decimal comma is not read, since commas separate items; write 1.35
                """);
    }

    @Test
    void commaBeforeThreeDigits() {
        assertInFrame("""
                load at B: Fy = 1,500
                //              ^^^^^ error ambiguous: A comma in a number could be a decimal comma or a thousands separator; write 1.500 or 1500
                """);
    }

    @Test
    void spaceBetweenThousands() {
        assertInFrame("""
                load at B: Fy = 12 500
                //              ^^^^^^ error ambiguous: Write a number with no thousands separator and at most one point, as in 12500.5
                """);
    }

    @Test
    void apostropheBetweenThousands() {
        assertInFrame("""
                load at B: Fy = 12'500
                //              ^^^^^^ error ambiguous: Write a number with no thousands separator and at most one point, as in 12500.5
                """);
    }

    @Test
    void pointsBetweenThousands() {
        assertInFrame("""
                load at B: Fy = 1.500.000
                //              ^^^^^^^^^ error ambiguous: Write a number with no thousands separator and at most one point, as in 12500.5
                """);
    }

    @Test
    void plainAngleOfAFunction() {
        assertInFrame("""
                load at B: Fx = 10 cos(60)
                //                     ^^ error ambiguous: A plain number could be degrees or radians; write this angle with deg or rad
                """);
    }

    @Test
    void plainAngleOfASupport() {
        assertInFrame("""
                support at B: roller, angle = 30
                //                            ^^ error ambiguous: A plain number could be degrees or radians; write this angle with deg or rad
                """);
    }

    @Test
    void plainTermOfAnAngle() {
        assertInFrame("""
                support at B: roller, angle = 90 deg - 30
                //                            ^^^^^^^^^^^ error ambiguous: A plain number could be degrees or radians; write this angle with deg or rad
                """);
    }

    @Test
    void fractionBeforeAParameter() {
        assertInFrame("""
                let L = 3
                load on AB at 2/3 L: Fy = 1
                //              ^^^ error ambiguous: This could multiply or divide by L; write * before it, or put the whole divisor in brackets
                """);
    }

    @Test
    void fractionBeforePiOnlyWarns() {
        assertInFrame("""
                load at B: Fx = 1/2 pi
                //                ^^^^ warning precedence: All of this divides; put it in brackets to say so, or write * to multiply
                """);
    }

    @Test
    void fractionBeforeACase() {
        assertInFrame("""
                case sun { }
                combination c = 2/3 sun
                //                ^^^^^ error ambiguous: This reads as dividing by the case; write * after the fraction
                """);
    }

    @Test
    void bareEndOfALoad() {
        assertInFrame("""
                load on AB: wy = -100 to -200 plf
                //               ^^^^ error ambiguous: This could be in kN/m or in the other end's unit; give both ends a unit
                """);
    }

    @Test
    void bareEndBesideAPercentage() {
        assertInFrame("""
                load on AB from 2 to 80%: wy = 1
                //              ^ error ambiguous: This could be in m or in the other end's unit; give both ends a unit
                """);
    }

    @Test
    void exponentOrCase() {
        assertInFrame("""
                case E { }; case L { }
                combination c = 1E+2*L
                //              ^^^^ error ambiguous: This could be a number with an exponent, or a factor on case E; write the number out, or put a space before the case
                """);
    }

    @Test
    void decimalCommaThatCouldNameASection() {
        assertInFrame("""
                section 5: E = 200 GPa
                bar 1 (A, B): A = 2,5
                //                ^^^ error ambiguous: A decimal comma is not read, since commas separate items; write 2.5
                bar 2 (A, B): A = 2, 5
                """);
    }

    @Test
    void spaceBetweenThousandsInACoordinate() {
        assertInFrame("""
                node D (1 500, 2)
                //        ^^^ error syntax: ',' is missing before '500', or else this is a thousands separator, which is not read
                """);
    }
}
