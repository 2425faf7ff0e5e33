package org.sonoteca.benchmark.harness;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.sonoteca.catalogue.Value;
import org.sonoteca.repository.Archive;
import org.sonoteca.vocabularies.Fields;

/** Changes one title at a time, each in transactions of its own, beside the running server. */
public final class LedgerEditor implements AutoCloseable {

    private final Archive archive;
    private final List<String> items = new ArrayList<>();
    private int edits;

    public LedgerEditor(SonotecaUnderTest product) throws IOException {
        archive = product.open();
        // Every so many, from all over the catalogue.
        int step = Math.max(1, product.records() / 15_000);
        AtomicInteger seen = new AtomicInteger();
        archive.readLedger(ledger -> ledger.forEachName((name, id) -> {
            if (id.matches("\\w+-\\d+") && seen.incrementAndGet() % step == 0) {
                items.add(id);
            }
        }));
        items.retainAll(archive.publication().describe(items).keySet());
        Collections.shuffle(items, new Random(1));
    }

    /** Returns the record's id. Its title is then {@link #lastTitle}. */
    public String edit() {
        String id = items.get(edits++ % items.size());
        archive.change((ledger, now) -> !ledger.save(
                        ledger.current(id).description().with(Fields.TITLE, Value.of(lastTitle())), "benchmark", now)
                .isEmpty());
        archive.publish(share -> {});
        return id;
    }

    public String lastTitle() {
        return "Edit number " + edits + ".";
    }

    @Override
    public void close() {
        archive.close();
    }
}
