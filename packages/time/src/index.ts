export { DateTime } from './date-time.js';
export { Duration } from './duration.js';
export { Instant, type ToInstant } from './instant.js';
export { Locale, type LocaleNames } from './locale.js';
export { PlainDate, PlainDate as Date } from './plain-date.js';
export { Time } from './time.js';
