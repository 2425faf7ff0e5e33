package org.sonoteca.repository.requests;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;

/** A visitor's request for access to a record. A text that is absent is empty.
 *
 * @param conditions the text that the visitor accepted
 * @param consulted staff's note of whom they asked
 * @param isErased whether the personal data has been taken out */
public record AccessRequest(
        long number,
        String record,
        Instant madeAt,
        Applicant applicant,
        String conditions,
        State state,
        String consulted,
        Optional<Decision> decision,
        boolean isErased) {

    /** How far a request has come. */
    public enum State {
        WAITING,
        GRANTED,
        DECLINED,
        REVOKED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Who asks, why, and in which language of the pages. */
    public record Applicant(String name, String email, String purpose, String language) {}

    /** @param answer what staff wrote to the visitor
     * @param permit empty for a request that was declined */
    public record Decision(String account, Instant at, String answer, Optional<Permit> permit) {}

    /** The id of the record that may be seen and heard, with all that is in it, and the last day for that. */
    public record Permit(String record, LocalDate lastDay) {}

    /** The permit, if it holds on that day. */
    public Optional<Permit> permitOn(LocalDate day) {
        return decision.flatMap(Decision::permit)
                .filter(permit -> state == State.GRANTED && !day.isAfter(permit.lastDay()));
    }
}
