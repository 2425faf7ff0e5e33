package org.sonoteca.server.desk.curation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.repository.ledger.EditHistory;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Says in one sentence what an edit did. */
final class EditSummary {
    /** How many of its steps are read. */
    static final int SAMPLE = 20;

    private static final int MOST_FIELDS = 3;

    private EditSummary() {}

    /** @param steps the first few */
    static String of(EditHistory.Edit edit, List<EditHistory.Step> steps, Language language) {
        String action = edit.author().action().equals("command") && edit.note().matches("merge|rename")
                ? edit.note()
                : edit.author().action();
        Optional<EditHistory.Step> gone = steps.stream()
                .filter(step -> step.after().equals(Description.EMPTY))
                .findFirst();
        Optional<EditHistory.Step> heir = steps.stream()
                .filter(step -> changes(step).anyMatch(field -> field.name().equals("former_code"))
                        && !step.after().equals(Description.EMPTY))
                .findFirst();
        if (action.equals("merge") && gone.isPresent() && heir.isPresent()) {
            return language.say("did.merge", name(gone.get()), name(heir.get()));
        }
        if (action.equals("rename") && heir.isPresent()) {
            return language.say(
                    "did.rename", heir.get().before().code(), heir.get().after().code());
        }
        if (action.matches("import|harvest|command")
                && edit.size() > 1
                && !edit.note().matches("delete|merge|rename|relink|")) {
            return language.say("did.import", edit.size(), edit.note().replaceFirst("^(?!https?:).*[/\\\\]", ""));
        }
        if (steps.isEmpty()) {
            return language.say("action." + edit.author().action());
        }
        String what = edit.size() == 1
                ? language.say("did.one", name(steps.get(0)))
                : language.say("did.many", name(steps.get(0)), edit.size() - 1);
        if (steps.stream().allMatch(step -> step.before().equals(Description.EMPTY) && step.revision() > 0)) {
            return language.say(steps.get(0).revision() == 1 ? "did.add" : "did.restore", what);
        }
        if (steps.stream().allMatch(step -> step.after().equals(Description.EMPTY))) {
            return language.say("did.delete", what);
        }
        List<String> fields = steps.stream()
                .flatMap(EditSummary::changes)
                .distinct()
                .map(field -> field.label(language.code()))
                .toList();
        return language.say(
                "did.change",
                what,
                String.join(", ", fields.subList(0, Math.min(MOST_FIELDS, fields.size())))
                        + (fields.size() > MOST_FIELDS ? "…" : ""));
    }

    private static Stream<Field> changes(EditHistory.Step step) {
        return step.differences().stream().map(EditHistory.Difference::field);
    }

    private static String name(EditHistory.Step step) {
        return Entity.isEntity(step.id())
                ? step.shown().texts(Fields.LABEL).stream().findFirst().orElse(step.id())
                : step.shown().title().text();
    }
}
