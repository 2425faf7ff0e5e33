package org.sonoteca.server.settings;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.security.web.util.matcher.IpAddressMatcher;

/** Some network addresses, each alone or as a range such as 192.0.2.0/24. No name is ever looked up. */
public record IpRanges(List<String> ranges) {
    private static final String BYTE = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
    private static final Pattern ADDRESS =
            Pattern.compile(BYTE + "(\\." + BYTE + "){3}|[\\p{XDigit}:][\\p{XDigit}:.]{0,44}(?<=:.{0,44})");

    /** Empty if one of them is not understood. */
    public static Optional<IpRanges> parse(String typed) {
        List<String> ranges = Stream.of(typed.split("[\\s,|]+"))
                .filter(range -> !range.isEmpty())
                .toList();
        return Optional.of(new IpRanges(ranges)).filter(all -> ranges.stream().allMatch(IpRanges::isRange));
    }

    private static boolean isRange(String range) {
        String address = range.replaceFirst("/\\d{1,3}$", "");
        return new IpRanges(List.of(range)).contains(address);
    }

    public boolean contains(String address) {
        try {
            return ADDRESS.matcher(address).matches()
                    && ranges.stream().anyMatch(range -> new IpAddressMatcher(range).matches(address));
        } catch (IllegalArgumentException noAddress) {
            return false;
        }
    }
}
