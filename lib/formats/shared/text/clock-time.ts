/** The seconds of the day of a time that is written as the number hhmmss.s, or NaN if it cannot be one. */
export function secondsOfClock(value: number): number {
  const [hour, minute, second] = [Math.floor(value / 10_000), Math.floor(value / 100) % 100, value % 100];
  return secondsOfDay(hour, minute, second);
}

/** NaN for a time that does not exist. 24:00:00 does, and so does a leap second. */
export function secondsOfDay(hour: number, minute: number, second: number): number {
  const seconds = hour * 3600 + minute * 60 + second;
  const isReal = hour >= 0 && minute >= 0 && minute < 60 && second >= 0 && second < 61;
  return isReal && (hour < 24 || seconds === 86_400) ? seconds : Number.NaN;
}
