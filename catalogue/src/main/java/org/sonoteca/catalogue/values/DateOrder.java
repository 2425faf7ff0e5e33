package org.sonoteca.catalogue.values;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How to read 03/04/2005. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    UNKNOWN;

    private static final Pattern NUMERIC = Pattern.compile("(?<![\\d/.-])(\\d{1,2})[/.-](\\d{1,2})[/.-]\\d{4}");

    /** The orders that the dates in this text prove, by a number that cannot be a month. */
    public static Set<DateOrder> shownBy(String typed) {
        Set<DateOrder> shown = EnumSet.noneOf(DateOrder.class);
        for (Matcher date = NUMERIC.matcher(typed); date.find(); ) {
            boolean firstIsDay = Integer.parseInt(date.group(1)) > 12;
            if (firstIsDay != (Integer.parseInt(date.group(2)) > 12)) {
                shown.add(firstIsDay ? DAY_FIRST : MONTH_FIRST);
            }
        }
        return shown;
    }
}
