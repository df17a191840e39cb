package struct.dsl;

/** A way of writing a statement that takes items after its colon. It decides which {@link Item}s belong there. */
public enum Form {
    /** A material or a section. */
    SECTION,
    MEMBER,
    BAR,
    SPRING,
    RELEASE,
    SUPPORT,
    /** {@code redundant at NODE}. */
    REDUNDANT_REACTION,
    /** {@code redundant on MEMBER}. */
    REDUNDANT_FORCE,
    NUMBER,
    /** {@code load at NODES}. */
    NODE_LOAD,
    /** {@code load on MEMBERS at POSITION}. */
    POINT_LOAD,
    /** {@code load on MEMBERS}, with or without {@code from} and {@code to}. */
    DISTRIBUTED_LOAD,
    TEMPERATURE,
    LACK_OF_FIT,
    SETTLEMENT;

    /** Whether a name that stands alone among its items is that of a material or a section. */
    public boolean takesSections() {
        return this == SECTION || this == MEMBER || this == BAR;
    }
}
