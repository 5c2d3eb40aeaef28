// The grammar of RFC 7468 in its lax form, and the headers of RFC 1421 that encrypted keys have.
import { decode } from '@inko-ts/bytes/base64';
import { Option, Result } from '@inko-ts/core';
import { addContext } from '@inko-ts/core/internal';
import { Certificate } from './certificate.js';
import { Item } from './item.js';
import { LARGEST_TEXT, Lines } from './lines.js';
import { PemError, PemErrorCase } from './pem-error.js';
import { PrivateKey } from './private-key.js';

/** How many bytes a reader is asked for. */
export const READ_SIZE = 16 * 1024;
const MOST_LABELS = 8;

const CERTIFICATE_LABEL = /^(X\.?509 |TRUSTED )?CERTIFICATE$/;
const KEY_LABEL = /^(RSA |DSA |EC |ENCRYPTED )?PRIVATE KEY$/;
/** What holds neither. Any other label is an error, as skipping it might lose a key or a chain. */
const SKIPPED_LABEL = /(^| )(PARAMETERS|PUBLIC KEY|CERTIFICATE REQUEST|CRL)$/;
// A label is printable ASCII, in which a dash may stand only before something else.
const BEGIN = /^-----BEGIN ((?:-?[ -,.-~]){1,64})-----$/;
const END = /^-----END ((?:-?[ -,.-~]){1,64})-----(?=$|\s*-----BEGIN )/;
/** Also with too few dashes, or those that a word processor puts in their place. */
const LIKE_BEGIN = /^\p{Pd}+ ?BEGIN [A-Z]|^-----BEGIN/u;
const HEADER = /^[A-Za-z][A-Za-z-]*:/;
const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;

/** A section whose end is still to come. */
interface Section {
  readonly label: string;
  readonly line: number;
  /** It is missing for a section that is skipped. */
  readonly kind: Item['tag'] | undefined;
  size: number;
  headers: string;
  base64: string;
  isPadded: boolean;
  lastLine: number;
}

/** An item, the end of the items, or an error. */
export type Found<T, E> = Result<Option<T>, PemError<E>>;

/** Finds items in the bytes that it is fed. After an error, it finds no more. */
export class Scanner<E> {
  /** The labels of the first few kinds of section, to tell what a file has instead. */
  readonly labels = new Set<string>();
  private readonly lines = new Lines();
  private line = 0;
  private section: Section | undefined;
  private failure: PemError<E> | undefined;
  private isStopped = false;

  /** Takes the outcome of a read into `bytes`. */
  feed(read: Result<number, E>, bytes: Uint8Array): void {
    if (read.isOk()) this.lines.feed(bytes);
    else {
      const line = this.line + 1;
      this.failure = addContext(PemError.Read(read.error), { line, detail: `on line ${line}` });
    }
  }

  stop(): void {
    this.isStopped = true;
    this.section = undefined;
  }

  /** The next item of the `wanted` kind or of any, or `undefined` if that takes more input. */
  next(wanted?: Item['tag']): Found<Item, E> | undefined {
    while (!this.isStopped) {
      if (this.failure) {
        this.stop();
        return Result.Error(this.failure);
      }
      const text = this.lines.next();
      if (text !== undefined) {
        this.line++;
        const item = this.readLine(text);
        if (item && (wanted ?? item.tag) === item.tag) return Result.Ok(Option.Some(item));
      } else if (!this.lines.hasEnded) return undefined;
      else if (!this.section) this.stop();
      else {
        const { label, line } = this.section;
        const error = new PemErrorCase('EndOfInput');
        this.fail(error, `the ${label} on line ${line} has no END line`);
      }
    }
    return Result.Ok(Option.None);
  }

  private fail(error: PemError<E>, detail?: string, line = this.line): undefined {
    this.failure = addContext(error, { line, detail });
    return undefined;
  }

  private tooLarge(line: number): undefined {
    return this.fail(PemError.TooLarge(line), `the limit is ${LARGEST_TEXT} characters`, line);
  }

  private readLine(raw: string): Item | undefined {
    if (raw.length > LARGEST_TEXT) return this.tooLarge(this.line);
    // Trimming also removes the byte order mark of a file that was appended to another.
    const text = raw.trim();
    const { section } = this;
    if (!section) return this.readBetween(text);
    if (text.startsWith('-')) return this.readEnd(section, text);
    if (!section.kind) return undefined;
    section.size += raw.length;
    return section.size > LARGEST_TEXT ? this.tooLarge(section.line) : this.readData(section, raw);
  }

  /** Any text may stand between sections, but a damaged section must not pass for it. */
  private readBetween(text: string): undefined {
    const label = BEGIN.exec(text)?.[1];
    if (label !== undefined) return this.begin(newSection(normalLabel(label), this.line));
    if (text.startsWith('-----END')) {
      return this.fail(PemError.InvalidSectionEnd(this.line), 'no BEGIN line comes before it');
    }
    const fault = faultIn(text);
    return fault === undefined ? fault : this.fail(PemError.InvalidSectionStart(this.line), fault);
  }

  private begin(section: Section): undefined {
    const { kind, label, line } = section;
    if (!kind && !SKIPPED_LABEL.test(label)) {
      return this.fail(PemError.InvalidSectionStart(line), `the label ${label} isn't supported`);
    }
    this.section = section;
    if (this.labels.size < MOST_LABELS) this.labels.add(label);
    return undefined;
  }

  private readData(section: Section, raw: string): undefined {
    const text = raw.trim();
    if (section.kind === 'PrivateKey' && section.base64 === '' && HEADER.test(text)) {
      section.headers += `${text}\n`;
      return undefined;
    }
    const data = text.replace(/\s/g, '');
    if (data === '') return undefined;
    if (!BASE64.test(data)) {
      const column = raw.search(/[^A-Za-z0-9+/\s]/) + 1;
      return this.fail(PemError.InvalidBase64(this.line), `in column ${column}`);
    }
    if (section.isPadded && data !== '=') {
      return this.fail(PemError.InvalidBase64(this.line), 'it follows the padding');
    }
    section.base64 += data;
    section.isPadded = data.endsWith('=');
    section.lastLine = this.line;
    return undefined;
  }

  private readEnd(section: Section, text: string): Item | undefined {
    const { label, kind, lastLine } = section;
    const end = END.exec(text);
    if (!end || normalLabel(end[1]) !== label) {
      return this.fail(PemError.InvalidSectionEnd(this.line), `it must be -----END ${label}-----`);
    }
    const bytes = decode(section.base64);
    if (bytes.isError()) {
      return this.fail(PemError.InvalidBase64(lastLine), 'characters are missing', lastLine);
    }
    this.section = undefined;
    // Joining files that lack a last line break puts the next BEGIN on this line.
    this.readBetween(text.slice(end[0].length).trim());
    if (kind === 'Certificate') return Item.Certificate(Certificate.new(bytes.value));
    return kind && Item.PrivateKey(PrivateKey.fromSection(bytes.value, label, section.headers));
  }
}

function normalLabel(label: string): string {
  return label.trim().replace(/ +/g, ' ').toUpperCase();
}

function newSection(label: string, line: number): Section {
  const other = KEY_LABEL.test(label) ? 'PrivateKey' : undefined;
  const kind = CERTIFICATE_LABEL.test(label) ? 'Certificate' : other;
  return { label, line, kind, size: 0, headers: '', base64: '', isPadded: false, lastLine: line };
}

/** Why a line outside a section is more than a remark, if it is. */
function faultIn(text: string): string | undefined {
  // C programs end their text with a NUL, and some write that too.
  if (text.includes('\0') && /[^\0]/.test(text)) {
    return 'the input is binary, such as DER, or is neither UTF-8 nor UTF-16 with a byte order mark';
  }
  if (text.includes('-----BEGIN ') && text.includes('-----END ') && !text.startsWith('#')) {
    return 'the whole section is on one line: its line breaks are missing or escaped';
  }
  return LIKE_BEGIN.test(text) ? 'it must be -----BEGIN LABEL----- and nothing else' : undefined;
}
