const PDF_DATE =
  /^(?:D:)?(\d{4})(\d\d)?(\d\d)?(?:(\d\d)(\d\d)?(\d\d)?(?:(Z)|([+-]\d\d)'?(\d\d)?)?)?(?![\d/-])/;

/** A PDF date (ISO 32000-1, 7.9.4) as ISO 8601 text, with a time zone only if it has one. */
export function isoDate(text: string): string | undefined {
  const match = PDF_DATE.exec(text.trim());
  if (!match) return undefined;
  const [, year, month, day, hour, minute = "00", second = "00", utc, zoneHour, zoneMinute = "00"] = match;
  const date = [year, month, day].filter(Boolean).join("-");
  const zone = utc ?? (zoneHour ? `${zoneHour}:${zoneMinute}` : "");
  const iso = hour ? `${date}T${hour}:${minute}:${second}${zone}` : date;
  return Number.isNaN(Date.parse(iso)) ? undefined : iso;
}
