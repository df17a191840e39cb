package struct.ide.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static struct.ide.stability.Checks.assertMarked;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Mechanisms in which a joint gives way. */
class JointFaultsTest {
    @Test
    void barsInLine() {
        assertMarked("""
                structure plane truss
                node 1 (0, 0); node 2 (4, 0); node 3 (4, 4); node 4 (2, 2)
                //                                           ^^^^^^ error: Unstable: node 4 can move along (0.71, \
                -0.71) without straining a member, because members 3 and 4 are in line. K is singular (rank 4 of 5).
                fix: Add a bar from 2 to 4 | Hold uy at 4 (roller)
                member 1 (1, 2); member 2 (2, 3); member 3 (3, 4); member 4 (4, 1); member 5 (1, 3)
                support at 1: pinned; support at 2: roller
                """);
        assertMarked("""
                structure plane truss
                node A (0, 0); node B (0, 4)
                //             ^^^^^^ error: Unstable: node B can move along x without straining a member, because \
                bar AB and the reaction at B are in line. K is singular (rank 0 of 1).
                fix: Hold ux at B (pinned)
                bar AB (A, B); support at A: pinned; support at B: roller
                """);
    }

    @Test
    void barsInOnePlane() {
        assertMarked("""
                structure space truss
                node A (0, 0, 0); node B (4, 0, 0); node C (0, 0, 4); node D (1, 0, 1)
                //                                                    ^^^^^^ error: Unstable: node D can move along \
                y without straining a member, because bars AD, BD and CD lie in one plane. K is singular (rank 2 of \
                3).
                fix: Hold uy at D (roller)
                bar AD (A, D); bar BD (B, D); bar CD (C, D); support at A, B, C: pinned
                """);
    }

    @Test
    void tooFewBarsAtAJoint() {
        assertMarked("""
                structure space truss
                node A (0, 0, 0); node B (4, 0, 0); node D (1, 3, 4)
                //                                  ^^^^^^ error: Unstable: node D can move along (0, 0.8, -0.6) \
                without straining a member, because only bars AD and BD hold it, and a joint in space needs three \
                that are not in one plane. K is singular (rank 2 of 3).
                fix: Hold uy at D (roller)
                bar AD (A, D); bar BD (B, D); support at A, B: pinned
                """);
        assertMarked("""
                structure plane truss
                node A (0, 0); node B (4, 0); node C (2, 2)
                //                            ^^^^^^ error: Unstable: node C can move along (0.71, -0.71) without \
                straining a member, because only spring AC holds it. K is singular (rank 1 of 2).
                fix: Add a bar from B to C | Hold uy at C (roller)
                spring AC (A, C): k = 4; support at A, B: pinned
                """);
    }

    @Test
    void threeHingesInLine() {
        assertMarked("""
                structure plane frame
                node A (0, 0); node B (2, 0); node C (4, 0); member AB (A, B); member BC (B, C)
                hinge at B
                ^^^^^^^^^^ error: Unstable: node B can move along y without straining a member, because the three \
                hinges at A, B and C are in line. K is singular (rank 3 of 4).
                fix: Remove the hinge at B | Hold uy at B (roller) | Hold rz at A (fixed)
                support at A, C: pinned
                """);
    }

    @Test
    void anUnbracedPanel() {
        assertMarked("""
                structure plane truss
                node A (0, 0); node B (4, 0); node C (8, 0); node D (0, 3); node E (4, 3); node F (8, 3)
                //                                                          ^^^^^^ error: Unstable: nodes B, D, E \
                and F can move (E furthest, along (0.6, -0.8)) without straining a member, because the panel \
                B-C-F-E is unbraced: it has no diagonal. K is singular (rank 8 of 9).
                fix: Add a bar from B to F | Add a bar from C to E | Hold uy at E (roller)
                bar AB (A, B); bar BC (B, C); bar DE (D, E); bar EF (E, F); bar AD (A, D); bar BE (B, E)
                bar CF (C, F); bar AE (A, E); bar BD (B, D); support at A: pinned; support at C: roller
                """);
        assertMarked("""
                structure plane frame
                node A (0, 0); node B (2, 4); node C (6, 5); node D (9, 0); support at A, D: pinned
                member AB (A, B); member BC (B, C); member CD (C, D)
                hinge at B, C
                ^^^^^^^^^^^^^ error: Unstable: nodes B and C can move (B furthest, along (0.89, -0.45)) without \
                straining a member, because the panel A-B-C-D is unbraced: it has no diagonal and no rigid corner. \
                K is singular (rank 5 of 6).
                fix: Add a bar from A to C | Add a bar from B to D | Remove the hinge at B | Remove the hinge at C \
                | Hold ux at B
                """);
    }

    @Test
    void aStoreyThatSways() {
        assertMarked("""
                structure plane frame
                node A (0, 0); node B (0, 4); node C (6, 4); node D (6, 0)
                member AB (A, B); member BC (B, C); member CD (C, D)
                hinge at B, C
                ^^^^^^^^^^^^^ error: Unstable: nodes B and C can sway along x without straining a member, because \
                the storey is unbraced, and no rigid joint or support stops its columns (members AB and CD) from \
                leaning. K is singular (rank 5 of 6).
                fix: Add a bar from B to D | Add a bar from A to C | Remove the hinge at B | Remove the hinge at C \
                | Hold rz at A (fixed)
                support at A, D: pinned
                """);
        assertMarked("""
                structure plane frame
                node A (0, 0); node B (0, 4); node C (6, 4); node D (6, 0)
                member AB (A, B); member BC (B, C); member CD (C, D)
                node E (0, 8); node F (6, 8); support at A, D: fixed
                bar BE (B, E); bar CF (C, F); member EF (E, F)
                ^^^^^^ error: Unstable: nodes E and F can sway along x without straining a member, because the \
                storey is unbraced, and no rigid joint or support stops its columns (bars BE and CF) from leaning. \
                K is singular (rank 11 of 12).
                fix: Add a bar from C to E | Add a bar from B to F | Hold ux at E
                """);
    }

    @Test
    void aMemberThatSwingsAboutItsHinge() {
        assertMarked("""
                structure beam
                node A (0); node B (4); node C (6); member AB (A, B); member BC (B, C); support at A: fixed
                hinge at B
                ^^^^^^^^^^ error: Unstable: node C can turn about node B without straining a member, because only a \
                hinge at B holds member BC. K is singular (rank 2 of 3).
                fix: Remove the hinge at B | Hold uy at C (roller)
                """);
    }

    @Test
    void releasesThatFreeTheMemberItself() {
        assertMarked("""
                structure plane frame
                node A (0, 0); node B (4, 0); member AB (A, B); support at A, B: fixed
                release on AB at A, B: N
                ^^^^^^^^^^^^^^^^^^^^^^^^ error: Unstable: member AB can slide along its axis while its nodes stay \
                still, because it has too many releases: N at both ends.
                fix: Remove the release of N on AB at B | Remove the release of N on AB at A
                """);
        assertMarked("""
                structure grid; allow mechanisms
                node A (0, 0); node B (4, 0); member AB (A, B); support at A, B: fixed
                release on AB at all: T, Mz
                ^^^^^^^^^^^^^^^^^^^^^^^^^^^ error: Unstable: member AB can spin about its axis while its nodes stay \
                still, because it has too many releases: T at both ends.
                fix: Remove the release of T on AB at B | Remove the release of T on AB at A | Remove all \
                the releases on AB
                """);
        assertMarked("""
                structure beam
                node A (0); node B (4); member AB (A, B); support at A, B: fixed; hinge at B
                release on AB at A: Vy, Mz
                ^^^^^^^^^^^^^^^^^^^^^^^^^^ error: Unstable: member AB can move sideways while its nodes stay still, \
                because it has too many releases: Vy at A and Mz at both ends.
                fix: Remove the hinge at B | Remove the release of Vy on AB at A | Remove the release of Mz on AB \
                at A
                """);
    }

    @Test
    void releasesThatFreeANode() {
        assertMarked("""
                structure beam
                node A (0); node B (4); member AB (A, B); support at A: fixed
                release on AB at A: Vy
                ^^^^^^^^^^^^^^^^^^^^^^ error: Unstable: node B can move along y without straining a member, because \
                member AB has too many releases: Vy at A. K is singular (rank 1 of 2).
                fix: Remove the release of Vy on AB at A | Hold uy at B (roller)
                """);
        assertMarked("""
                structure grid
                node A (0, 0); node B (4, 0); node C (4, 3); member AB (A, B); member BC (B, C); support at A: fixed
                release on AB at A: T
                ^^^^^^^^^^^^^^^^^^^^^ error: Unstable: node C can move along y without straining a member, because \
                member AB has too many releases: T at A. K is singular (rank 5 of 6).
                fix: Remove the release of T on AB at A | Hold uy at C (roller)
                """);
    }

    @Test
    void eachMechanismGetsItsOwnMessageAndOneWithNoNameIsDescribed() {
        assertMarked("""
                structure plane truss
                node A (0, 0); node B (4, 0); node C (5, 3); node D (2, 5); node E (-1, 3)
                //                                           ^^^^^^ error: Unstable: nodes C and D can move (D \
                furthest, along (0.55, -0.83)) without straining a member. K is singular (rank 5 of 7).
                fix: Add a bar from B to D | Add a bar from C to E | Hold uy at D (roller)
                //                                           ^^^^^^ error: Unstable: nodes D and E can move (D \
                furthest, along (0.55, 0.83)) without straining a member. K is singular (rank 5 of 7).
                fix: Add a bar from A to D | Add a bar from C to E | Hold uy at D (roller)
                bar AB (A, B); bar BC (B, C); bar CD (C, D); bar DE (D, E); bar EA (E, A)
                support at A: pinned; support at B: roller
                """);
    }

    @Test
    void theOtherPartsAreRelatedLocations() {
        var snapshot = Checks.of("""
                structure beam
                node A (0); node B (2); node C (4); member AB (A, B); member BC (B, C); hinge at B
                support at A: pinned; support at C: roller
                """);
        assertEquals(
                List.of(
                        "support at A: pinned -> the support at A",
                        "support at C: roller -> the support at C",
                        "node A -> node A turns",
                        "node B -> node B moves",
                        "node C -> node C turns"),
                Checks.complaints(snapshot).get(0).related().stream()
                        .map(each -> each.span().in(snapshot.program().text()) + " -> " + each.message())
                        .toList());
    }
}
