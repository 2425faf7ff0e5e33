package org.sonoteca.repository.review;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.restrictions.SpreadsheetDateCheck;
import org.sonoteca.catalogue.restrictions.WithholdingReason;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.publication.UnpublishableRecord;
import org.sonoteca.vocabularies.Fields;

/**
 * What staff should look at in an archive that is already published.
 *
 * @param suspects the public records whose private columns or notes look like a restriction
 */
public record AccessReview(List<Suspect> suspects, List<UnpublishableRecord> setAside) {

    /** @param reasons each a column and its cell */
    public record Suspect(String id, String code, String title, List<String> reasons) {}

    /** Reads every record. */
    public static AccessReview of(Archive archive) {
        List<Suspect> suspects = new ArrayList<>();
        List<UnpublishableRecord> setAside = archive.setAside();
        archive.readWithAccess((ledger, evaluator) -> {
            ledger.forEach(record -> {
                Description values = record.description();
                List<String> reasons = Stream.concat(
                                WithholdingReason.foundIn(values, archive.today()).stream(),
                                SpreadsheetDateCheck.embargo(values).stream()
                                        .map(day -> WithholdingReason.of(Fields.OPENS, day.text())))
                        .map(WithholdingReason::toString)
                        .toList();
                if (!reasons.isEmpty() && evaluator.accessDecision(record.id()).isReleased()) {
                    suspects.add(new Suspect(
                            record.id(), values.code(), values.title().text(), reasons));
                }
            });
            return true;
        });
        return new AccessReview(suspects, setAside);
    }

    /** The records by their first reason, the commonest first. */
    public List<Map.Entry<String, List<Suspect>>> byReason() {
        return suspects.stream()
                .collect(groupingBy(suspect -> suspect.reasons.get(0), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparing(group -> -group.getValue().size()))
                .toList();
    }
}
