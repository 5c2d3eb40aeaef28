import { moments } from '../lib/data.mjs';

async function loadDateTime() {
  const { DateTime } = await import('@inko-ts/time');
  return (time) => DateTime.fromJsDate(new Date(time)).get();
}

const withPattern = {
  async 'inko-ts'() {
    return { prepare: await loadDateTime(), run: (date) => date.format('%d/%m/%Y %H:%M:%S') };
  },

  async '@js-joda/core'() {
    const { DateTimeFormatter, Instant, LocalDateTime, ZoneOffset } = await import('@js-joda/core');
    const formatter = DateTimeFormatter.ofPattern('dd/MM/uuuu HH:mm:ss');
    return {
      prepare: (time) => LocalDateTime.ofInstant(Instant.ofEpochMilli(time), ZoneOffset.UTC),
      run: (date) => formatter.format(date),
    };
  },

  async dayjs() {
    const { default: dayjs } = await import('dayjs');
    return { prepare: dayjs, run: (date) => date.format('DD/MM/YYYY HH:mm:ss') };
  },

  async 'date-fns'() {
    const { lightFormat } = await import('date-fns/lightFormat');
    return {
      prepare: (time) => new Date(time),
      run: (date) => lightFormat(date, 'dd/MM/yyyy HH:mm:ss'),
    };
  },
};

const asRfc3339 = {
  async 'inko-ts'() {
    return { prepare: await loadDateTime(), run: (date) => date.toRfc3339() };
  },

  async '@js-joda/core'() {
    const { Instant } = await import('@js-joda/core');
    return { prepare: Instant.ofEpochMilli, run: (instant) => instant.toString() };
  },

  async dayjs() {
    const { default: dayjs } = await import('dayjs');
    return { prepare: dayjs, run: (date) => date.toISOString() };
  },

  async 'date-fns'() {
    const { formatRFC3339 } = await import('date-fns/formatRFC3339');
    const options = { fractionDigits: 3 };
    return { prepare: (time) => new Date(time), run: (date) => formatRFC3339(date, options) };
  },

  Date: () => ({ prepare: (time) => new Date(time), run: (date) => date.toISOString() }),
};

const common = {
  per: 'date',
  targets: [{ ratio: 1.3 }],
  inputs: () => moments().map(({ time }) => time),
};

export const jobs = [
  {
    ...common,
    name: 'date-format-pattern',
    title: 'Date formatting with a pattern',
    contenders: withPattern,
  },
  {
    ...common,
    name: 'date-format-rfc3339',
    title: 'Date formatting as RFC 3339',
    beside: 'Date',
    // Some leave out a fraction of zero.
    normalize: (text) => text.replace('.000Z', 'Z'),
    contenders: asRfc3339,
  },
];
