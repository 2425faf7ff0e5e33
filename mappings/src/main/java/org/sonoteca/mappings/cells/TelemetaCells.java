package org.sonoteca.mappings.cells;

import java.util.Optional;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.vocabularies.Fields;

/** The cells of Telemeta's exports that depend on others. */
final class TelemetaCells {

    private TelemetaCells() {}

    /** Telemeta's manual lets the wall open what has no public access, but the program never does. */
    static void wall(ProfileCell cell) {
        if (!cell.reader().read(Fields.MOVING_WALL, cell.text()).machine().equals("true")) {
            cell.read(cell.text());
            return;
        }
        Optional<Access> access = cell.draft().values().reading(Fields.ACCESS).flatMap(Access::named);
        if (access.equals(Optional.of(Access.METADATA))) {
            cell.read(cell.text());
        } else if (access.filter(level -> level != Access.OPEN).isPresent()) {
            cell.report(Remark.warning("wall-not-set"));
        } else {
            cell.draft().keep(cell.where(), cell.text());
        }
    }
}
