// @no-stress
import java.text.Collator;
import java.text.DateFormat;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.chrono.HijrahDate;
import java.time.chrono.JapaneseDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.Locale;
import java.util.stream.Stream;

/** java.text and java.time, with the data of locales, currencies, calendars and zones. */
public class LocalesAndTime {
    static final ZonedDateTime MOMENT = ZonedDateTime.parse("2021-03-28T01:30+01:00[Europe/Paris]");

    static void inLocale(Locale locale) {
        Show.value(locale.toLanguageTag(), () -> new Object[] {
            locale.getDisplayName(locale), NumberFormat.getInstance(locale).format(-1234567.891),
            NumberFormat.getCurrencyInstance(locale).format(12.5), Currency.getInstance(locale),
            DateFormat.getDateInstance(DateFormat.FULL, locale).format(new Date(0)),
            MOMENT.format(DateTimeFormatter.ofLocalizedDateTime(FormatStyle.FULL).withLocale(locale)),
            Calendar.getInstance(locale).getFirstDayOfWeek(),
            Stream.of("zebra", "Äpfel", "apple").sorted(Collator.getInstance(locale)).toList()
        });
    }

    public static void main(String[] args) {
        Stream.of("en-US", "sv-SE", "ja-JP").map(Locale::forLanguageTag)
                .forEach(LocalesAndTime::inLocale);
        Show.value("decimal", () -> new DecimalFormat("#,##0.0#;(#)").parse("(1,234.5)"));
        Show.value("date", () -> new SimpleDateFormat("d MMM yyyy HH:mm Z")
                .parse("4 Jul 1976 12:00 -0400"));
        Show.value("gap", () -> MOMENT.plusHours(1));
        Show.value("zone", () -> MOMENT.withZoneSameInstant(ZoneId.of("Australia/Lord_Howe")));
        Show.value("rule", () -> MOMENT.getZone().getRules()
                .nextTransition(Instant.parse("1976-01-01T00:00:00Z")));
        LocalDate day = MOMENT.toLocalDate();
        Show.value("calendars", () -> new Object[] {JapaneseDate.from(day), HijrahDate.from(day)});
        Show.value("spans", () -> new Object[] {
            Period.between(LocalDate.EPOCH, day), Duration.between(Instant.EPOCH, MOMENT)
        });
        Show.value("invalid", () -> LocalDate.parse("2021-02-29"));
        Show.value("now", () -> Math.abs(Instant.now().toEpochMilli() - new Date().getTime()) < 60_000
                && ZonedDateTime.now().isAfter(MOMENT));
    }
}
