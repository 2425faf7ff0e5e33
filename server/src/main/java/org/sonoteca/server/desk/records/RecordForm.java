package org.sonoteca.server.desk.records;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.profile.ColumnTarget;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.editing.EditPermissions;
import org.sonoteca.server.desk.administration.SettingChoices;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/**
 * A record's form, made from the field declarations. It has the profile's fields, those with values, and those asked for.
 *
 * @param id empty for a new record
 * @param hidden what it carries besides the values
 * @param others the fields that can be added to it, by block
 */
public record RecordForm(
        String id,
        String heading,
        SearchUrlParameters hidden,
        Map<String, List<Input>> blocks,
        Map<String, List<Field>> others,
        List<Fault> errors) {
    private static final String VALUE = "f.";
    private static final String LANGUAGE = "l.";
    private static final List<String> CORE = List.of(
            "code level parent title description recorded duration place language subject genre collector performer area0 access opens moving_wall license listening_notice private_note"
                    .split(" "));
    private static final Set<String> LONG = Set.of(
            "description",
            "abstract",
            "contents",
            "lyrics",
            "biography",
            "provenance",
            "listening_notice",
            "private_note");

    /** Why the form was refused.
     *
     * @param field the name of the field that is at fault; empty if none is */
    public record Fault(String field, String text) {
        static Fault of(Message message, Language language) {
            if (message.key().equals("at") && message.arguments().get(1) instanceof Message remark) {
                // The place is the record's code, and then the field's name.
                Optional<Field> field = Fields.importable(message.arguments()
                        .get(0)
                        .toString()
                        .replaceFirst(".* ", "")
                        .replaceFirst("@.*", ""));
                if (field.isPresent()) {
                    return new Fault(
                            field.get().name(), field.get().label(language.code()) + ": " + language.line(remark));
                }
            }
            String field = message.key().endsWith(".field")
                    ? message.arguments().get(0).toString()
                    : message.code().replaceFirst("^(code|parent)-.*|.*", "$1");
            return new Fault(field, language.line(message));
        }
    }

    public List<String> faultsOf(Field field) {
        return errors.stream()
                .filter(fault -> fault.field.equals(field.name()))
                .map(Fault::text)
                .toList();
    }

    /** A value's box, with how its text was read. */
    public record Line(Value value, String understood) {}

    /** A field's boxes. One that takes more values has an empty box last. */
    public record Input(Field field, List<Line> lines, List<DisplayText> choices, boolean isNew) {
        public String name() {
            return VALUE + field.name();
        }

        public String languageName() {
            return LANGUAGE + field.name();
        }

        public boolean isSelect() {
            return Set.of(ValueType.LEVEL, ValueType.ACCESS, ValueType.FLAG).contains(field.type());
        }

        public boolean isLong() {
            return LONG.contains(field.name())
                    || lines.stream()
                            .anyMatch(line -> line.value.text().contains("\n")
                                    || line.value.text().length() > 120);
        }

        public boolean hasLanguages() {
            return field.repetition() != Field.Repetition.ONE
                    && (field.type() == ValueType.TEXT || (field.type() == ValueType.TERM && !field.namesAgents()));
        }

        public boolean isSuggested() {
            return field.type() == ValueType.TERM
                    || field.type() == ValueType.LANGUAGE
                    || field.equals(Fields.PARENT)
                    || field.equals(Fields.PART_OF);
        }

        public boolean isRead() {
            return !isSelect()
                    && !Set.of(ValueType.TEXT, ValueType.TERM, ValueType.LINK, ValueType.MEDIA, ValueType.NUMBER)
                            .contains(field.type());
        }
    }

    /** The values that a form has sent, by field. */
    static Map<Field, List<Value>> typed(RequestParameters params) {
        Map<Field, List<Value>> typed = new TreeMap<>();
        params.request().getParameterMap().keySet().stream()
                .filter(name -> name.startsWith(VALUE))
                .map(name -> name.substring(VALUE.length()))
                .forEach(name -> {
                    List<String> texts = params.all(VALUE + name);
                    List<String> languages = params.all(LANGUAGE + name);
                    typed.put(
                            Fields.importable(name)
                                    .orElseThrow(() -> new HttpProblemException(422, "wrong-field", name)),
                            IntStream.range(0, texts.size())
                                    .mapToObj(i -> new Value(
                                            TextCleaning.stored(texts.get(i)),
                                            i < languages.size()
                                                    ? languages.get(i).strip()
                                                    : "",
                                            ""))
                                    .filter(value -> !value.text().isEmpty())
                                    .toList());
                });
        return typed;
    }

    static RecordForm of(
            String id,
            String heading,
            SearchUrlParameters hidden,
            Map<Field, List<Value>> values,
            List<Fault> errors,
            Account account,
            DeskService deskService,
            Language language) {
        Predicate<Field> allowed =
                field -> EditPermissions.mayEdit(account, field, id.isEmpty()) && !FileDetail.FIELDS.contains(field);
        Set<Field> shown = new TreeSet<>(values.keySet());
        CORE.forEach(name -> shown.add(Fields.get(name)));
        if (!deskService.profile().signatures().isEmpty()
                || !Set.of("native", "common").contains(deskService.profile().name())) {
            deskService.profile().columns().values().stream()
                    .map(ColumnTarget::choices)
                    .forEach(choices -> choices.get(0).ifPresent(column -> shown.add(column.field())));
        }
        String added = hidden.get("add");
        Fields.importable(added).ifPresent(shown::add);
        Function<Field, String> block = field -> field.blockLabel(language.code());
        return new RecordForm(
                id,
                heading,
                hidden.without("add"),
                shown.stream()
                        .filter(allowed)
                        .collect(groupingBy(
                                block,
                                LinkedHashMap::new,
                                Collectors.mapping(
                                        field -> input(
                                                field,
                                                values.getOrDefault(field, List.of()),
                                                field.name().equals(added),
                                                account,
                                                deskService.reader(),
                                                language),
                                        Collectors.toList()))),
                Fields.all().stream()
                        .filter(field -> allowed.test(field) && !shown.contains(field))
                        .collect(groupingBy(block, LinkedHashMap::new, Collectors.toList())),
                errors);
    }

    private static Input input(
            Field field, List<Value> values, boolean isNew, Account account, ValueReader reader, Language language) {
        List<Line> lines = new ArrayList<>();
        values.forEach(value -> lines.add(new Line(
                new Value(TextCleaning.legal(value.text()), value.language(), ""),
                ValueFeedback.of(
                        field,
                        value.isRead()
                                ? value
                                : value.withReading(
                                        reader.read(field, value.text()).machine()),
                        language))));
        if (lines.isEmpty() || field.repetition() != Field.Repetition.ONE) {
            lines.add(new Line(Value.of(""), ""));
        }
        Map<String, String> choices = new LinkedHashMap<>();
        switch (field.type()) {
            case LEVEL ->
                Stream.of(Level.values())
                        .filter(level -> EditPermissions.mayEdit(account, level))
                        .forEach(level -> choices.put(level.word(), language.say("level." + level.word())));
            case ACCESS ->
                Stream.of(Access.values())
                        .forEach(access -> choices.put(access.word(), language.say("access." + access.word())));
            case FLAG -> List.of("yes", "no").forEach(word -> choices.put(word, language.say("form." + word)));
            case LINK -> {
                if (field.name().equals("license")) {
                    choices.putAll(SettingChoices.licences(language));
                }
            }
            default ->
                field.scheme()
                        .ifPresent(scheme ->
                                scheme.terms().forEach(term -> choices.put(term.label("en"), language.label(term))));
        }
        // A word such as "sí" stays as it was typed.
        values.stream()
                .filter(value -> !choices.isEmpty() && field.scheme().isEmpty())
                .forEach(value -> choices.putIfAbsent(value.text(), value.text()));
        return new Input(
                field,
                lines,
                choices.entrySet().stream()
                        .map(choice -> new DisplayText(choice.getValue(), "", choice.getKey(), ""))
                        .toList(),
                isNew);
    }
}
