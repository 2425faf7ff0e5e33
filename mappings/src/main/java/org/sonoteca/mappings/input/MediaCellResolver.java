package org.sonoteca.mappings.input;

import java.util.Optional;
import java.util.function.Consumer;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.vocabularies.Fields;

/** Gives the stored value for a media cell of a source, and reports a file that cannot be played. */
@FunctionalInterface
public interface MediaCellResolver {
    Value find(InputFile source, String typed, Consumer<Remark> remarks);

    /** Gives the record this file if it is there, and otherwise keeps its name privately. A description often comes without its files. */
    default void attachIfThere(InputFile source, String typed, EntryBuilder draft) {
        Optional<Value> file = Optional.of(typed)
                .filter(name -> !name.isBlank()
                        && (!MediaFile.isRemote(name)
                                || !MediaFile.likelyType(name).isEmpty()))
                .map(name -> find(source, name, remark -> {}))
                .filter(found -> found.isRead() || MediaFile.isRemote(found.text()));
        file.ifPresentOrElse(found -> draft.add("file", Fields.MEDIA, found), () -> draft.keep("file", typed));
    }
}
