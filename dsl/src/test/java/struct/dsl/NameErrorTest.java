package struct.dsl;

import static struct.dsl.Carets.assertInFrame;

import org.junit.jupiter.api.Test;

/** Names that are unknown, unfit, repeated or unused. */
class NameErrorTest {
    @Test
    void missingNodeIsOneMistakeHoweverOftenItIsUsed() {
        assertInFrame("""
                bar BD (B, D)
                //         ^ error unknown-name: There is no node 'D'
                bar CD (C, D)
                """);
    }

    @Test
    void letterCaseMatters() {
        assertInFrame("""
                load at b: Fx = 1
                //      ^ error unknown-name: There is no node 'b'; did you mean 'B'?
                """);
    }

    @Test
    void nearMissIsNotAlsoUnused() {
        assertInFrame("""
                material steel: E = 200 GPa
                bar x (A, C): stel
                //            ^^^^ error unknown-name: There is no material or section 'stel'; did you mean 'steel'?
                """);
    }

    @Test
    void nameOfAnotherSort() {
        assertInFrame("""
                support at AB: fixed
                //         ^^ error unknown-name: There is no node 'AB', only a member of that name
                """);
    }

    @Test
    void reservedWordIsOneMistake() {
        assertInFrame("""
                node to (1, 2)
                //   ^^ error invalid-name: 'to' is reserved; give this node another name
                bar x (A, to)
                """);
    }

    @Test
    void hyphenInANameIsOneMistake() {
        assertInFrame("""
                node D-1 (1, 2)
                //   ^^^ error invalid-name: A name is a whole number, or a letter or _ followed by letters, digits, _ and '
                bar x (A, D-1)
                """);
    }

    @Test
    void parameterNamedAsAUnit() {
        assertInFrame("""
                let m = 3
                //  ^ error invalid-name: 'm' is a unit; give this parameter another name
                """);
    }

    @Test
    void caseNamedByANumber() {
        assertInFrame("""
                case 1 { }
                //   ^ error invalid-name: A case's name cannot be a number; start it with a letter
                """);
    }

    @Test
    void declaredTwice() {
        assertInFrame("""
                bar AB (A, C)
                //  ^^ error duplicate: 'AB' is already the name of the member on line 4
                """);
    }

    @Test
    void combinationNamedAsACase() {
        assertInFrame("""
                case dead { }
                combination dead = 2 dead
                //          ^^^^ error duplicate: 'dead' is already the name of the case on line 6
                """);
    }

    @Test
    void unusedNamesFade() {
        assertInFrame("""
                node D (1, 2)
                //   ^ hint unused: Node 'D' is never used
                let span = 3
                //  ^^^^ hint unused: Parameter 'span' is never used
                section tie: A = 1
                //      ^^^ hint unused: Section 'tie' is never used
                """);
    }

    @Test
    void cycleOfParameters() {
        assertInFrame("""
                let a = b + 1
                let b = 2 a
                //        ^ error cycle: 'a' depends on itself: a -> b -> a
                load at B: Fx = a
                """);
    }

    @Test
    void cycleOfSections() {
        assertInFrame("""
                section a: b
                section b: a
                //         ^ error cycle: 'a' depends on itself: a -> b -> a
                """);
    }

    @Test
    void cycleOfCombinations() {
        assertInFrame("""
                combination a = 2 b
                combination b = 2 a
                //                ^ error cycle: 'a' depends on itself: a -> b -> a
                """);
    }

    @Test
    void defaultThatDoesNotExist() {
        assertInFrame("""
                case dead { }
                combination c = dead + default
                //                     ^^^^^^^ error unknown-name: There is no case 'default', since every action stands in another
                """);
    }
}
