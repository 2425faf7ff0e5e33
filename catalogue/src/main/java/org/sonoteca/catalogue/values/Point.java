package org.sonoteca.catalogue.values;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place on Earth, in decimal degrees. */
public record Point(BigDecimal latitude, BigDecimal longitude) {

    private static final String DEGREES = "([+-]?\\d{1,3}(?:\\.\\d{1,20})?)";
    private static final Pattern PAIR = Pattern.compile(DEGREES + "(?:\\s*[,;]\\s*|\\s+)" + DEGREES);
    private static final Pattern COMPASS = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,20})?) ?°? ?([NSEW])\\b");
    private static final Pattern NORTH = Pattern.compile("\\bnorth\\s*=\\s*" + DEGREES + "\\s*(;|$)");
    private static final Pattern EAST = Pattern.compile("\\beast\\s*=\\s*" + DEGREES + "\\s*(;|$)");

    /** Reads "latitude, longitude" or a DCMI Point. */
    public static Optional<Point> parse(String typed) {
        Matcher pair = PAIR.matcher(COMPASS.matcher(typed)
                .replaceAll(degrees -> ("SW".contains(degrees.group(2)) ? "-" : "") + degrees.group(1))
                .replace("°", ""));
        if (pair.matches()) {
            return of(pair.group(1), pair.group(2));
        }
        Matcher north = NORTH.matcher(typed);
        Matcher east = EAST.matcher(typed);
        return north.find() && east.find() ? of(north.group(1), east.group(1)) : Optional.empty();
    }

    private static Optional<Point> of(String north, String east) {
        return Optional.of(new Point(
                        new BigDecimal(north).stripTrailingZeros(), new BigDecimal(east).stripTrailingZeros()))
                .filter(point -> point.latitude.abs().doubleValue() <= 90
                        && point.longitude.abs().doubleValue() <= 180);
    }

    /** The distance over the surface, by the haversine formula. */
    public double kilometresTo(Point other) {
        double north = Math.toRadians(latitude.doubleValue());
        double otherNorth = Math.toRadians(other.latitude.doubleValue());
        double east = Math.toRadians(longitude.subtract(other.longitude).doubleValue());
        double chord = Math.pow(Math.sin((north - otherNorth) / 2), 2)
                + Math.cos(north) * Math.cos(otherNorth) * Math.pow(Math.sin(east / 2), 2);
        return 2 * 6371 * Math.asin(Math.sqrt(Math.min(1, chord)));
    }

    @Override
    public String toString() {
        return latitude.toPlainString() + ", " + longitude.toPlainString();
    }
}
