package org.sonoteca.repository.publishing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.published.EntityFact;
import org.sonoteca.catalogue.values.AuthorityUri;
import org.sonoteca.catalogue.values.NameWithRoles;
import org.sonoteca.catalogue.values.RecordLimits;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Thesaurus;
import org.sonoteca.repository.publication.RecordAliases;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/**
 * Tells apart two people, places or terms that have one name and different URIs in one authority. The first that is released
 * keeps the plain name, and its address. The other gets its {@linkplain AuthorityUri#qualifiedName qualified name}.
 */
record NamesakeResolver(Sql sql, Ledger ledger) {

    /** The record with the names that it is published under, before the thesaurus is applied, and the URIs of those names. */
    record Resolved(Description record, List<EntityFact> uris) {}

    /** Only for a record that is released, so that a closed one changes nothing in public. */
    Resolved resolve(Description record) {
        if (!record.has(Fields.AUTHORITY_URI)) {
            return new Resolved(record, List.of());
        }
        List<EntityFact> uris = new ArrayList<>();
        SortedMap<Field, List<Value>> values = new TreeMap<>(record.values());
        values.replaceAll((field, all) -> field.type() != ValueType.TERM || !field.isPublic()
                ? all
                : all.stream()
                        .map(value -> resolve(record, field.kind().orElseThrow(), value, uris))
                        .toList());
        return new Resolved(new Description(values), uris);
    }

    private Value resolve(Description record, String kind, Value value, List<EntityFact> uris) {
        Thesaurus thesaurus = ledger.thesaurus();
        List<AuthorityUri> links = AuthorityUri.of(record, value.readingOrText()).stream()
                .filter(link -> RdfNodes.isWebAddress(link.uri()))
                .toList();
        String meant = thesaurus.meant(record, kind, value);
        // A URI would reveal who is behind a pseudonym.
        if (links.isEmpty()
                || thesaurus.isConcealed(meant)
                || thesaurus.isConcealed(Entity.idOf(kind, value.readingOrText()))) {
            return value;
        }
        Optional<String> qualified = links.stream()
                .filter(link -> meant.equals(Entity.idOf(kind, link.name())) && isNamesake(record, kind, link))
                .findFirst()
                .map(AuthorityUri::qualifiedName);
        String id =
                thesaurus.current(qualified.map(name -> Entity.idOf(kind, name)).orElse(meant));
        links.forEach(link -> uris.add(new EntityFact(id, EntityFact.Type.STATED_URI, link.uri())));
        return qualified
                .map(name -> NameWithRoles.renamed(value, name, value.language()))
                .orElse(value);
    }

    /** A claim to the plain name lasts while some record still makes it, so a mistyped URI can be corrected. */
    private boolean isNamesake(Description record, String kind, AuthorityUri link) {
        if (sql.number("SELECT 1 FROM publication WHERE id = ?", Entity.idOf(kind, link.qualifiedName())) == 1) {
            return true;
        }
        String key = Entity.idOf(kind, link.name()) + " " + Ids.forName(link.host());
        Optional<String> claim = sql.text(
                        "SELECT id FROM alias WHERE kind = ? AND name = ?", RecordAliases.AUTHORITY, key)
                .filter(name -> sql.number(
                                "SELECT 1 FROM link l JOIN record r ON r.id = l.id WHERE l.name = ? AND r.deleted = 0 LIMIT 1",
                                name)
                        == 1);
        if (claim.isPresent()) {
            return AuthorityUri.parse(claim.get())
                    .filter(first -> !first.number().equals(link.number()))
                    .isPresent();
        }
        record.all(Fields.AUTHORITY_URI).stream()
                .filter(value -> AuthorityUri.parse(value.text()).equals(Optional.of(link)))
                .map(value -> record.target(Fields.AUTHORITY_URI, value))
                .filter(RecordLimits::fitsKey)
                .limit(1)
                .forEach(name -> sql.update(
                        "INSERT INTO alias (kind, name, id) VALUES (?, ?, ?) ON CONFLICT (kind, name) DO UPDATE SET id = excluded.id",
                        RecordAliases.AUTHORITY,
                        key,
                        name));
        return false;
    }
}
