package org.sonoteca.server.view;

import java.util.Locale;
import java.util.stream.IntStream;

/** Makes the archive's colour readable as text, in the light and the dark scheme. */
public final class AccentColour {
    /** WCAG 2.2, 1.4.3, with a margin for rounding. */
    private static final double CONTRAST = 4.6;

    /** The backgrounds in site.css that have the least contrast with text. */
    private static final int LIGHT_PANEL = 0xf2ede4;

    private static final int DARK_PANEL = 0x272421;

    private AccentColour() {}

    /** @param colour as in #1f5f8b */
    public static String styleSheet(String colour) {
        int chosen = Integer.parseInt(colour.substring(1), 16);
        return String.format(
                Locale.ROOT,
                ":root { --accent: #%06x; } @media (prefers-color-scheme: dark) { :root { --accent: #%06x; } }",
                readable(chosen, LIGHT_PANEL, 0),
                readable(chosen, DARK_PANEL, 255));
    }

    /** Mixes in as little black or white as is needed. */
    private static int readable(int colour, int background, int towards) {
        return IntStream.rangeClosed(0, 100)
                .map(percent -> IntStream.of(16, 8, 0)
                        .map(shift ->
                                ((((colour >> shift) & 0xff) * (100 - percent) + towards * percent) / 100) << shift)
                        .sum())
                .filter(mixed -> (Math.max(luminance(mixed), luminance(background)) + 0.05)
                                / (Math.min(luminance(mixed), luminance(background)) + 0.05)
                        >= CONTRAST)
                .findFirst()
                .orElseThrow();
    }

    private static double luminance(int colour) {
        return 0.2126 * linear(colour >> 16) + 0.7152 * linear(colour >> 8) + 0.0722 * linear(colour);
    }

    private static double linear(int channel) {
        double share = (channel & 0xff) / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }
}
