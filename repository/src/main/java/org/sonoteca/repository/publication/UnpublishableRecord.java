package org.sonoteca.repository.publication;

/**
 * A record that could not be published, and is withdrawn for that.
 *
 * @param isPublic whether its access would release it, so that its id may be told to anyone
 */
public record UnpublishableRecord(String id, String cause, boolean isPublic) {

    @Override
    public String toString() {
        return id + " cannot be published (" + cause
                + "), and is withdrawn. Make it smaller and save it, or give Java more memory and run sonoteca verify. [record-set-aside]";
    }
}
