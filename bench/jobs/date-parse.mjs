import { decode, FORMS, moments } from '../lib/data.mjs';

/** Such as `07/02/2018 01:26:13`. */
function patternText({ time }) {
  const [year, month, day, clock] = new Date(time).toISOString().split(/[-T.]/);
  return `${day}/${month}/${year} ${clock}`;
}

/** Such as `2018-02-06T17:26:13.840-08:00` and `2001-01-01T06:55:00Z`. */
function rfc3339Text({ time, offsetMinutes }) {
  const iso = (minutes, base = 0) => new Date(base + minutes * 60_000).toISOString();
  const local = iso(offsetMinutes, time).replace(/(\.000)?Z$/, '');
  if (offsetMinutes === 0) return `${local}Z`;
  return `${local}${offsetMinutes < 0 ? '-' : '+'}${iso(Math.abs(offsetMinutes)).slice(11, 16)}`;
}

const withPattern = {
  async 'inko-ts'() {
    const { DateTime } = await import('@inko-ts/time');
    return {
      run: (input) => DateTime.parse(input, '%d/%m/%Y %H:%M:%S').get(),
      normalize: (date) => date.toJsDate().getTime(),
    };
  },

  async '@js-joda/core'() {
    const { DateTimeFormatter, LocalDateTime, ZoneOffset } = await import('@js-joda/core');
    const formatter = DateTimeFormatter.ofPattern('dd/MM/uuuu HH:mm:ss');
    return {
      run: (input) => LocalDateTime.parse(decode(input), formatter),
      normalize: (date) => date.toInstant(ZoneOffset.UTC).toEpochMilli(),
    };
  },

  async dayjs() {
    const { default: dayjs } = await import('dayjs');
    dayjs.extend((await import('dayjs/plugin/customParseFormat.js')).default);
    return { run: (input) => dayjs(decode(input), 'DD/MM/YYYY HH:mm:ss') };
  },

  async 'date-fns'() {
    const { parse } = await import('date-fns/parse');
    const reference = new Date(0);
    return { run: (input) => parse(decode(input), 'dd/MM/yyyy HH:mm:ss', reference) };
  },
};

const asRfc3339 = {
  async 'inko-ts'() {
    const { DateTime } = await import('@inko-ts/time');
    return {
      run: (input) => DateTime.fromRfc3339(input).get(),
      normalize: (date) => date.toJsDate().getTime(),
    };
  },

  async '@js-joda/core'() {
    const { OffsetDateTime } = await import('@js-joda/core');
    return {
      run: (input) => OffsetDateTime.parse(decode(input)),
      normalize: (date) => date.toInstant().toEpochMilli(),
    };
  },

  async dayjs() {
    const { default: dayjs } = await import('dayjs');
    return { run: (input) => dayjs(decode(input)) };
  },

  // `parseJSON` reads this one format, and is quicker than `parseISO`.
  async 'date-fns'() {
    const { parseJSON } = await import('date-fns/parseJSON');
    return { run: (input) => parseJSON(decode(input)) };
  },

  Date: () => ({ run: (input) => new Date(decode(input)) }),
};

export const jobs = [
  { name: 'pattern', how: 'with a pattern', write: patternText, contenders: withPattern },
  {
    name: 'rfc3339',
    how: 'as RFC 3339',
    write: rfc3339Text,
    contenders: asRfc3339,
    beside: 'Date',
  },
].flatMap(({ name, how, write, contenders, beside }) =>
  FORMS.map(({ form, from, convert }) => ({
    name: `date-parse-${name}-${form}`,
    title: `Date parsing ${how}, ${from}`,
    per: 'date',
    targets: [{ ratio: 10 }],
    beside,
    inputs: () => moments().map((moment) => convert(Buffer.from(write(moment)))),
    normalize: (date) => date.valueOf(),
    contenders,
  })),
);
