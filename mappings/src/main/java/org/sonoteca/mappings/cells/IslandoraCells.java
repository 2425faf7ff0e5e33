package org.sonoteca.mappings.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.mappings.xml.Crosswalk;

/** The cells of Islandora Workbench, which put a role and a vocabulary before a name. */
final class IslandoraCells {

    private static final Pattern AGENT =
            Pattern.compile("(?s)(?:[a-z_]+:([a-z]{3}):)?(?:(?:person|family|corporate_body):)?(.*)");

    private IslandoraCells() {}

    static void agents(ProfileCell cell) {
        for (String part : cell.parts()) {
            Matcher agent = AGENT.matcher(part);
            if (agent.matches()) {
                Crosswalk.addName(
                        cell.draft(),
                        cell.where(),
                        cell.column().field(),
                        agent.group(2).strip(),
                        Stream.ofNullable(agent.group(1)).toList());
            }
        }
    }

    static void terms(ProfileCell cell) {
        cell.parts().forEach(part -> cell.read(part.replaceFirst("^[a-z_]+:(?!/)", "")));
    }
}
