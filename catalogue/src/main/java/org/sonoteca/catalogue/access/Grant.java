package org.sonoteca.catalogue.access;

/** What an audience gets of a record. */
public enum Grant {
    NOTHING,
    METADATA,
    MEDIA
}
