package org.sonoteca.server.readiness;

import de.siegmar.fastcsv.writer.CsvWriter;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.WriterOutput;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.io.function.Uncheck;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.readiness.AggregatorAssessment;
import org.sonoteca.mappings.sheet.NativeCellSyntax;
import org.sonoteca.mappings.sheet.SheetWriter;
import org.sonoteca.repository.review.AccessReview;

/** The three forms of the report. */
public final class ReadinessReports {
    private ReadinessReports() {}

    public static void text(AggregatorReadiness readiness, Writer writer) {
        StringBuilder text = new StringBuilder();
        AccessReview review = readiness.review();
        review.setAside().forEach(entry -> text.append(entry).append("\n\n"));
        if (!review.suspects().isEmpty()) {
            text.append("Access: "
                    + AggregatorReadiness.counted(review.suspects().size())
                    + " in public may be restricted. Look at each, and " + AggregatorReadiness.SUSPECT_MEND + ".\n");
            review.byReason()
                    .forEach(group -> text.append("  warning  "
                            + AggregatorReadiness.counted(group.getValue().size()) + " with "
                            + TextCleaning.quoted(group.getKey()) + ". [looks-restricted]\n           "
                            + AggregatorReadiness.some(group.getValue().stream()
                                    .map(AccessReview.Suspect::code)
                                    .toList())
                            + "\n"));
            text.append('\n');
        }
        for (AggregatorReadiness.Section section : readiness.sections()) {
            text.append(section.target().label())
                    .append(": ")
                    .append(section.summary())
                    .append('\n');
            section.findings()
                    .forEach(finding -> text.append(String.format(
                            Locale.ROOT,
                            "  %-8s %s: %s. [%s]\n           %s\n",
                            finding.cause().weight().word(),
                            finding.problem(),
                            finding.mend(),
                            finding.cause().code(),
                            codes(finding.records()))));
            section.tiers()
                    .forEach((tiers, records) -> text.append("  " + tiers + ": "
                            + AggregatorReadiness.counted(records.size()) + " (" + codes(records) + ")\n"));
            text.append("  ").append(section.target().caveat()).append("\n\n");
        }
        if (!readiness.defaults().isEmpty()) {
            text.append("Settings in sonoteca.yml that are still at their defaults:\n");
            readiness
                    .defaults()
                    .forEach(setting ->
                            text.append("  " + setting.key() + ": " + setting.meaning() + " [setting-default]\n"));
        }
        Uncheck.run(() -> writer.write(text + "--format csv and --format html list every record.\n"));
    }

    /** A row for each cause and record, in the order of the causes; then one for each record with none. */
    public static void csv(AggregatorReadiness readiness, Writer writer) {
        CsvWriter csv = SheetWriter.csv(writer)
                .writeRecord(
                        "target",
                        "weight",
                        "cause",
                        "code",
                        "title",
                        "collection",
                        "content_tier",
                        "metadata_tier",
                        "problem",
                        "mend");
        Consumer<List<String>> row = cells ->
                csv.writeRecord(cells.stream().map(NativeCellSyntax::guarded).toList());
        readiness
                .review()
                .setAside()
                .forEach(entry -> row.accept(List.of(
                        "access", "refused", "record-set-aside", entry.id(), "", "", "", "", entry.toString(), "")));
        readiness
                .review()
                .suspects()
                .forEach(suspect -> row.accept(List.of(
                        "access",
                        "warning",
                        "looks-restricted",
                        suspect.code(),
                        suspect.title(),
                        "",
                        "",
                        "",
                        String.join("; ", suspect.reasons()),
                        AggregatorReadiness.SUSPECT_MEND)));
        for (AggregatorReadiness.Section section : readiness.sections()) {
            String target = section.target().name().toLowerCase(Locale.ROOT);
            section.findings()
                    .forEach(finding -> finding.records()
                            .forEach(record -> row.accept(List.of(
                                    target,
                                    finding.cause().weight().word(),
                                    finding.cause().code(),
                                    record.code(),
                                    record.title(),
                                    record.collection(),
                                    record.contentTier(),
                                    record.metadataTier(),
                                    finding.cause().lack(),
                                    finding.cause().mend()))));
            section.records().stream()
                    .filter(record -> record.causes().isEmpty())
                    .forEach(record -> row.accept(List.of(
                            target,
                            "ready",
                            "",
                            record.code(),
                            record.title(),
                            record.collection(),
                            record.contentTier(),
                            record.metadataTier(),
                            "",
                            "")));
            row.accept(List.of(
                    target, "note", "", "", "", "", "", "", section.target().caveat(), ""));
        }
        readiness
                .defaults()
                .forEach(setting -> row.accept(List.of(
                        "",
                        "warning",
                        "setting-default",
                        "",
                        "",
                        "",
                        "",
                        "",
                        setting.key() + " is still at its default",
                        setting.meaning())));
        Uncheck.run(csv::flush);
    }

    /** One file that needs no other. */
    public static void html(AggregatorReadiness readiness, Writer writer) {
        TemplateEngine.createPrecompiled(ContentType.Html).render("readiness.jte", readiness, new WriterOutput(writer));
    }

    private static String codes(List<AggregatorAssessment> records) {
        return AggregatorReadiness.some(
                records.stream().map(AggregatorAssessment::code).toList());
    }
}
