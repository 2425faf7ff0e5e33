package org.sonoteca.media.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FfmpegTest {

    @ParameterizedTest
    @CsvSource({
        "Linux, amd64, ffmpeg-amd64",
        "Linux, aarch64, ffmpeg-aarch64",
        "Mac OS X, x86_64, ffmpeg-x86_64-osx",
        "Mac OS X, aarch64, ffmpeg-aarch64-osx",
        "Windows 11, amd64, ffmpeg-amd64.exe",
        "Windows 11, aarch64, ''",
        "FreeBSD, amd64, ''",
        "Linux, riscv64, ''"
    })
    void onlyTheBuildForThisPlatformIsRun(String system, String architecture, String expected) {
        assertThat(Ffmpeg.packagedName(system, architecture)).isEqualTo(expected);
    }
}
