package org.sonoteca.catalogue.access;

/** Who asks. */
public enum Audience {
    /** Anyone, and visitors with an account. */
    PUBLIC,
    /** Members and researchers, who may hear what only a moving wall holds back. */
    MEMBER,
    /** Administrators and documentalists. */
    STAFF
}
