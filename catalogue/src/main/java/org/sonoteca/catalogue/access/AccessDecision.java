package org.sonoteca.catalogue.access;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.SortedSet;

/**
 * The access to one record on one day.
 *
 * @param isMarker whether the record is a marker. A marker tells what is in a recording, so only those who may hear
 *     the recording get it.
 * @param inForce the levels that hold for the record, its own and its ancestors'
 * @param overUndated the levels of walls that have fallen, which still hold for anything below that has no date
 * @param reviewOn when the record's own restriction will end
 */
public record AccessDecision(
        boolean isGroup,
        boolean isMarker,
        SortedSet<Rule> inForce,
        SortedSet<Rule> overUndated,
        Optional<LocalDate> reviewOn) {

    /** A level that some record states, and whether a moving wall will end it. */
    public record Rule(Access level, boolean wall) implements Comparable<Rule> {

        /** On request shows a group, and nothing inside it. */
        Rule below() {
            return level == Access.ON_REQUEST ? new Rule(Access.CLOSED, wall) : this;
        }

        @Override
        public int compareTo(Rule other) {
            return Comparator.comparing(Rule::level).thenComparing(Rule::wall).compare(this, other);
        }

        /** The publication stores digests of this text, so it must stay as it is when names in the code change. */
        @Override
        public String toString() {
            return "Rule[level=" + level + ", wall=" + wall + "]";
        }
    }

    /** The strictest level in force. */
    public Access access() {
        if (inForce.isEmpty()) {
            return Access.METADATA;
        }
        return (isGroup ? inForce.last() : inForce.last().below()).level();
    }

    public Grant grantTo(Audience audience) {
        if (audience == Audience.STAFF) {
            return Grant.MEDIA;
        }
        return switch (access()) {
            case OPEN -> Grant.MEDIA;
            case METADATA ->
                audience == Audience.MEMBER && onlyWallsHold()
                        ? Grant.MEDIA
                        : isMarker ? Grant.NOTHING : Grant.METADATA;
            case ON_REQUEST -> Grant.METADATA;
            case CLOSED -> Grant.NOTHING;
        };
    }

    public boolean isReleased() {
        return grantTo(Audience.PUBLIC) != Grant.NOTHING;
    }

    private boolean onlyWallsHold() {
        return !inForce.isEmpty() && inForce.stream().allMatch(rule -> rule.wall() || rule.level() == Access.OPEN);
    }

    /** The publication stores digests of this text, so it must stay as it is when names in the code change. */
    @Override
    public String toString() {
        return "Verdict[isGroup=" + isGroup + ", isMarker=" + isMarker + ", inForce=" + inForce + ", overUndated="
                + overUndated + ", reviewOn=" + reviewOn + "]";
    }
}
