package org.sonoteca.mappings.rocrate;

import static org.sonoteca.mappings.rocrate.RoCrateGraph.id;
import static org.sonoteca.mappings.rocrate.RoCrateGraph.isOfType;
import static org.sonoteca.mappings.rocrate.RoCrateGraph.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.input.CatalogueFormatReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.MediaCellResolver;
import org.sonoteca.mappings.input.RecordingNames;
import org.sonoteca.mappings.input.ShaclValidation;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.ContributorRoles;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** A crate's root and its collections as groups, and their objects as items. Of a person or a place, only the name is taken. */
public record RoCrateReader(MediaCellResolver media) implements CatalogueFormatReader {

    private static final Map<String, String> FIELDS =
            ClasspathResource.rows(RoCrateReader.class, "ro-crate.txt").stream()
                    .collect(Collectors.toUnmodifiableMap(row -> row.get(0), row -> row.get(1)));
    private static final Set<FieldColumn> STATED = FieldColumn.whole(Stream.concat(
            Stream.concat(
                            FIELDS.values().stream(),
                            Stream.of("code", "parent", "level", "coordinates", "unmapped_value"))
                    .map(Fields::get),
            ContributorRoles.all().stream()));
    private static final String PARTS = "hasMember|hasPart|hasFile";
    private static final String WHOLES = "memberOf|isPartOf";
    private static final String GROUPS = "RepositoryCollection|Collection|(Sub)?Corpus";
    private static final String OBJECTS = "RepositoryObject|Object|CollectionEvent|Event";

    @Override
    public Optional<String> read(InputFile source, EntrySink entrySink) throws IOException {
        String start = source.start();
        if (!start.startsWith("{")
                || !(start.contains("w3id.org/ro/crate") || source.name().matches(".*ro-crate-metadata\\.json(ld)?"))) {
            return Optional.empty();
        }
        RoCrateGraph crate = new RoCrateGraph(source);
        JsonObject root =
                crate.root().orElseThrow(() -> new UnreadableInputException(source.at(0), "json-broken.no-root"));
        Map<String, JsonObject> records = records(crate, root);
        Map<String, String> codes = codes(records, root);
        Map<String, Set<String>> parents = new HashMap<>();
        records.forEach((id, entity) -> {
            crate.linked(entity, PARTS)
                    .forEach(part -> parents.computeIfAbsent(id(part), unused -> new TreeSet<>())
                            .add(id));
            crate.linked(entity, WHOLES)
                    .map(RoCrateGraph::id)
                    .filter(records::containsKey)
                    .forEach(whole -> parents.computeIfAbsent(id, unused -> new TreeSet<>())
                            .add(whole));
        });
        records.forEach((id, entity) -> {
            EntryBuilder draft = new EntryBuilder(new SourcePosition(source.name() + " <" + id + ">", 0), entrySink);
            boolean isRoot = id.equals(id(root));
            draft.read("@id", "code", codes.getOrDefault(id, ""));
            draft.read(
                    "@type",
                    "level",
                    isOfType(entity, GROUPS) || (isRoot && !isOfType(entity, OBJECTS)) ? "collection" : "item");
            // The root holds everything, so a record that is in a collection too needs no link to it.
            List<String> holders = parents.getOrDefault(id, Set.of()).stream()
                    .filter(holder -> !holder.equals(id(root)) && !holder.equals(id))
                    .toList();
            (isRoot ? List.<String>of() : holders.isEmpty() ? List.of(id(root)) : holders)
                    .forEach(holder -> draft.read("memberOf", "parent", codes.getOrDefault(holder, "")));
            Stream.concat(Stream.of(entity), crate.linked(entity, PARTS).filter(part -> !records.containsKey(id(part))))
                    .filter(RoCrateReader::isFile)
                    .forEach(file -> file(file, source, draft));
            entity.entrySet().stream()
                    .filter(property ->
                            !RoCrateGraph.localName(property.getKey()).matches("@id|" + PARTS))
                    .forEach(property -> RoCrateGraph.values(property.getValue())
                            .forEach(value -> value(RoCrateGraph.localName(property.getKey()), value, crate, draft)));
            draft.finish(ImportEntry.Kind.ROW, STATED, Set.of(ShaclValidation.NONE));
        });
        if (crate.all().size() > records.size() + 1) {
            entrySink.report(
                    source.at(0),
                    "",
                    Remark.advice("entities-skipped", crate.all().size() - records.size() - 1));
        }
        return Optional.of("RO-Crate");
    }

    private static boolean isFile(JsonObject entity) {
        return isOfType(entity, "File|(Media|Audio|Video)Object");
    }

    /** A recording that no object holds is an item of its own. */
    private static Map<String, JsonObject> records(RoCrateGraph crate, JsonObject root) {
        Map<String, JsonObject> records = new LinkedHashMap<>(Map.of(id(root), root));
        crate.all().stream()
                .filter(entity -> isOfType(entity, GROUPS + "|" + OBJECTS) && !isOfType(entity, "Person"))
                .forEach(entity -> records.putIfAbsent(id(entity), entity));
        Set<String> held = records.values().stream()
                .filter(entity -> isOfType(entity, OBJECTS))
                .flatMap(entity -> crate.linked(entity, PARTS))
                .map(RoCrateGraph::id)
                .collect(Collectors.toSet());
        crate.all().stream()
                .filter(entity -> isFile(entity)
                        && RecordingNames.isRecording(id(entity).replaceFirst(".*/", ""))
                        && !held.contains(id(entity)))
                .forEach(entity -> records.putIfAbsent(id(entity), entity));
        return records;
    }

    /** An identifier that no other entity has, or else the root's code with a digest of the entity's id. */
    private static Map<String, String> codes(Map<String, JsonObject> records, JsonObject root) {
        Map<String, Long> uses = records.values().stream()
                .collect(Collectors.groupingBy(entity -> text(entity, "identifier"), Collectors.counting()));
        Function<JsonObject, Optional<String>> own = entity -> Optional.of(text(entity, "identifier"))
                .filter(identifier -> EntryBuilder.isCode(identifier)
                        && !identifier.matches(".*://.*|\\d+")
                        && uses.getOrDefault(identifier, 0L) == 1);
        String whole = own.apply(root)
                .orElseGet(() ->
                        Ids.forName(text(root, "name") + (text(root, "name").isEmpty() ? id(root) : "")));
        Map<String, String> codes = new HashMap<>();
        records.forEach((id, entity) -> codes.put(
                id,
                id.equals(id(root))
                        ? whole
                        : own.apply(entity)
                                .orElseGet(() -> whole + "-" + Ids.digest(id).substring(0, 8))));
        return codes;
    }

    /** A file may have terms of its own, which are kept where the screening reads them. */
    private void file(JsonObject file, InputFile source, EntryBuilder draft) {
        String id = id(file);
        media.attachIfThere(source, id.contains("://") ? id : id.replace("%20", " "), draft);
        Stream.of("conditionsOfAccess", "accessRights", "private").forEach(name -> draft.keep(name, text(file, name)));
    }

    private static void value(String property, JsonElement value, RoCrateGraph crate, EntryBuilder draft) {
        Optional<Field> field = Optional.ofNullable(FIELDS.get(property))
                .map(Fields::get)
                .or(() -> ContributorRoles.findInEnglish(property));
        JsonObject entity = value.isJsonObject() ? crate.resolved(value) : new JsonObject();
        String name = value.isJsonPrimitive()
                ? value.getAsString()
                : text(entity, isOfType(entity, "PropertyValue") ? "value" : "name|@value");
        if (field.isEmpty() || isOfType(entity, "PropertyValue|ContactPoint")) {
            draft.keep(property, name.isEmpty() ? value.toString() : name);
        } else if (field.get().name().equals("license") && value.isJsonObject()) {
            draft.read(property, "license", RdfNodes.isWebAddress(id(entity)) ? id(entity) : "");
            draft.read(property, "rights", name);
            draft.keep(
                    "license access",
                    RoCrateGraph.values(entity, "access")
                            .map(level -> level.isJsonObject()
                                    ? RoCrateGraph.localName(id(level.getAsJsonObject()))
                                    : level.toString())
                            .collect(Collectors.joining(" "))
                            .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "));
        } else if (!name.equals(draft.values().code()) || field.get().equals(Fields.TITLE)) {
            (property.equals("keywords") ? TextFolding.split(name, Pattern.compile(",")) : List.of(name))
                    .forEach(part -> draft.read(property, field.get().name(), part));
            draft.keep(property, name.isEmpty() ? id(entity) : "");
            crate.linked(entity, "geo")
                    .filter(point -> !text(point, "latitude").isEmpty())
                    .forEach(point -> draft.read(
                            property, "coordinates", text(point, "latitude") + ", " + text(point, "longitude")));
        }
    }
}
