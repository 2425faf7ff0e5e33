package org.sonoteca.media.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.testing.Prerequisites;

class ManualExampleTest {

    @Test
    void theAnalysisInTheManualCompilesAsPrinted(@TempDir Path folder) throws IOException {
        String page = Files.readString(Prerequisites.ROOT.resolve("docs/analysis.md"));
        Path source =
                Files.writeString(folder.resolve("Level.java"), page.replaceFirst("(?s).*```java\n(.*?)```.*", "$1"));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-proc:none", "-d", folder.toString(), source.toString());

        assertThat(status).as(messages.toString(UTF_8)).isZero();
        assertThat(folder.resolve("org/sonoteca/media/analysers/Level.class")).exists();
    }
}
