package org.headwater.model.meta;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;

/** The zones and dates that models hold as text. Both methods throw {@link DateTimeException}. */
public final class Times {
    private Times() {}

    /** A region in any letter case, or an offset such as +12:00 or UTC-7. */
    public static ZoneId zone(String text) {
        String name = text.strip();
        try {
            return ZoneId.of(name.replaceAll("([+-])(\\d):", "$10$2:"));
        } catch (DateTimeException e) {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> e));
        }
    }

    /** An ISO date, with or without a time of day. */
    public static LocalDateTime dateTime(String text) {
        String iso = text.strip().replace(' ', 'T');
        return iso.contains("T")
                ? LocalDateTime.parse(iso)
                : LocalDate.parse(iso).atStartOfDay();
    }
}
