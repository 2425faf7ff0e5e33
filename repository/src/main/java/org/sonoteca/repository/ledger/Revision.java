package org.sonoteca.repository.ledger;

import org.sonoteca.catalogue.Description;

/**
 * A record as it was saved.
 *
 * @param description kept for a deleted record too
 */
public record Revision(String id, int number, boolean deleted, Description description) {}
