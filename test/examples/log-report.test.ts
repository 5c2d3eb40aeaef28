import { IpAddress } from '@inko-ts/ip';
import { example, failure, lines, misuse, success } from './example.js';

const { run, shell, write } = example('log-report');

const ONE_REQUEST = lines('time,ip,path', '2024-01-02T03:04:05Z,192.0.2.1,/');

/** A log with a request at each of these times. */
function logAt(...times: string[]) {
  return lines('time,ip,path', ...times.map((time) => `"${time}",192.0.2.1,/`));
}

test('the sample is labelled, has only documentation addresses, and is counted right', () => {
  const [header, ...rows] = run(['--print-sample']).stdout.trimEnd().split('\r\n');
  const cells = rows.map((row) => row.split(','));
  const report = JSON.parse(run(['--json']).stdout);

  expect(header).toBe('time,ip,path');
  expect(cells.filter(([, ip]) => !IpAddress.parse(ip).get().isDocumentation())).toEqual([]);
  expect(report).toMatchObject({ source: 'a generated sample log', requests: 200, badRows: 0 });
  expect(report.paths).toHaveLength(5);
  for (const { path, requests } of report.paths) {
    expect(requests).toBe(cells.filter((row) => row[2].split('?')[0] === path).length);
  }
});

test('the table groups by network, path and hour, under other names for the columns', () => {
  write(
    'access.csv',
    lines(
      '\uFEFF Client IP ;Agent;URL;TIMESTAMP',
      '192.0.2.1 ; 5" screen ; /caf%C3%A9?q=a|b ; 2024-01-02 03:04:05Z',
      '::ffff:192.0.3.9;;https://shop.example/café;2024-01-02 04:59:59 +0100',
      ';;;',
      '2001:db8:1:2::1;;//a/b;[02/Jan/2024:03:30:00 +0000]',
      '2001:db8:1:3::1;;https://shop.example;2024-01-01 22:29:59.5-05',
      '192.0.200.1;;/café;Tue, 02 Jan 2024 03:00:00 GMT',
    ),
  );
  const flags = ['--ipv4-prefix=16', '--ipv6-prefix=64', '--top=2', '--zone=Asia/Kolkata'];
  expect(run(['access.csv', ...flags])).toEqual(
    success(
      lines(
        '5 requests in access.csv',
        '',
        'Requests   Share  Network',
        '       3   60.0%  192.0.0.0/16',
        '       1   20.0%  2001:db8:1:2::/64',
        '       1   20.0%  (1 other)',
        '',
        'Requests   Share  Path',
        '       3   60.0%  /café',
        '       1   20.0%  /',
        '       1   20.0%  (1 other)',
        '',
        'Requests   Share  Hour (Asia/Kolkata)',
        '       3   60.0%  2024-01-02 08:00+05:30',
        '       2   40.0%  2024-01-02 09:00+05:30',
      ),
    ),
  );
});

test('bad rows are listed with their lines, harmlessly, and the rest is counted', () => {
  const log = lines(
    'time,ip,path',
    '2024-01-02T03:04:05Z,"1\n\x1b[2J\x9b",/',
    '2024-01-02 03:04:05,192.0.2.1,/',
    '01/02/2024 03:04,192.0.2.1,/',
    '2024-01-02T03:04:05Z,192.0.2.1',
    '2024-01-02T03:04:05Z,192.0.2.1,about',
    '2024-01-02T03:04:05Z,192.0.2.1,',
    '2024-01-02T03:04:05Z,192.0.2.1,/ok',
  );
  const { status, stdout, stderr } = run(['-', '--json', '--max-warnings=5'], log);

  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    source: 'standard input',
    requests: 1,
    badRows: 6,
    zone: 'UTC',
    networks: [{ network: '192.0.2.0/24', requests: 1 }],
    paths: [{ path: '/ok', requests: 1 }],
    hours: [{ hour: '2024-01-02T03:00:00Z', requests: 1 }],
  });
  expect(stderr.trimEnd().split('\n')).toEqual([
    String.raw`standard input: line 2: the ip "1\n\u001b[2J\u009b" is not an IPv4 or IPv6 address`,
    expect.stringMatching(/line 4: .* has no offset; .* --assume-zone UTC$/),
    expect.stringMatching(/line 5: the time "01\/02\/2024 03:04" .* --time-format /),
    expect.stringMatching(/line 6, .* 2 columns instead of 3: set --uneven-rows to accept it$/),
    expect.stringMatching(/line 7: the path "about" is neither a full URL nor starts with \/$/),
    'error: left out 6 of 7 rows; raise --max-warnings to list them all',
  ]);
});

test('an assumed zone places times, but not those that its clocks skip or repeat', () => {
  const log = logAt('01/07/2024 12:00', '31/03/2024 02:30', '27/10/2024 02:30', '27/10/2024 01:30');
  const flags = ['--assume-zone=Europe/Paris', '--time-format=%d/%m/%Y %H:%M'];
  const { stdout, stderr } = run(['-', ...flags], log);

  expect(stdout).toMatch(/^2 requests in standard input; 2 bad rows left out\n/);
  expect(stdout).toMatch(/2024-07-01 10:00Z\n.*2024-10-26 23:00Z\n$/);
  expect(stderr).toMatch(/line 3: .* is skipped by .*\n.*line 4: .* comes twice /);
});

test('Unix times are seconds, and an hour that a zone repeats is two hours', () => {
  const log = logAt('1729989000', '1729992600.5', '1729989000000');
  const { stdout, stderr } = run(['-', '-j', '--time-format=unix', '--zone=Europe/Paris'], log);

  expect(JSON.parse(stdout).hours).toEqual([
    { hour: '2024-10-27T02:00:00+02:00', requests: 1 },
    { hour: '2024-10-27T02:00:00+01:00', requests: 1 },
  ]);
  expect(stderr).toContain('line 4: the time "1729989000000" is not a time');
});

test('each flag that an error names leads further, until the file is read', () => {
  const log = 'Visits\ntime,ip,path,url\n2024-01-02T03:04:05Z,192.0.2.1,/\x80,/x\n';
  write('old.csv', Buffer.from(log, 'latin1'));
  const flags = ['--encoding windows-1252', '--skip-lines 1', '--path-column'];
  const args = ['old.csv'];

  for (let left = flags.length; left > 0; left--) {
    const { status, stdout, stderr } = run(args);
    const flag = flags.find((flag) => stderr.includes(flag));
    expect([status, stdout, stderr.split('\n').length]).toEqual([1, '', 2]);
    expect(flag).toBeDefined();
    args.push(...(flag === '--path-column' ? [flag, 'path'] : String(flag).split(' ')));
  }
  expect(run(args)).toEqual(success(expect.stringContaining('100.0%  /€\n')));
});

test('a path cannot reorder the text of the table', () => {
  const { stdout } = run(['-'], ONE_REQUEST.replace(',/', ',/a\u202Eb\x9b'));
  expect(stdout).toMatch(/100.0% {2}\/a\S+b\S+\n/);
  expect(stdout).toMatch(/^[\n -~]+$/);
});

test('a redirected file, a pipe and a socket are read without -', () => {
  const log = logAt(...Array(5000).fill('2024-01-02T03:04:05Z'));
  const report = success(expect.stringMatching(/^5000 requests in standard input\n/));
  write('many.csv', log);
  expect(shell('"$@" < many.csv')).toEqual(report);
  expect(shell('cat many.csv | "$@"')).toEqual(report);
  expect(run([], log)).toEqual(report);
});

test('an empty pipe gives the sample, and an idle one a note too', () => {
  const sample = success(expect.stringMatching(/^200 requests in a generated sample log\n/));
  expect(shell(': | "$@"')).toEqual(sample);
  // Opened for writing too, the pipe never ends.
  expect(shell('mkfifo idle && "$@" <> idle')).toEqual({
    ...sample,
    stderr: 'note: to report on what is piped in, give - as the file\n',
  });
});

test('an error ends the program although its pipe stays open', () => {
  expect(shell('mkfifo open && { echo a,b >&0; "$@"; } <> open')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: standard input: line 1: the header has no "time" /),
  });
});

test('an empty log is an error', () => {
  expect(run(['-'])).toEqual(
    failure('standard input: it is empty, but needs a header with the columns time, ip and path'),
  );
});

test.each([
  ['--ipv4-prefix=33', "the option 'ipv4-prefix' requires 0 to 32, not '33'"],
  ['--zone=Mars', "the option 'zone' requires a time zone such as UTC or Europe/Paris, not 'Mars'"],
  ['--encoding=runes', '--encoding ("runes") is not supported'],
  [
    '--time-format=%Y-%m-%d',
    "the option 'time-format' requires a pattern with a date and an hour, not '%Y-%m-%d'",
  ],
])('%s is wrong usage', (flag, message) => {
  expect(run([flag])).toEqual(misuse(message));
});
