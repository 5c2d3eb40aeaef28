// Conversions between text and escapes that lose nothing.
//
// An escape can hold any byte, but a string has no place for a byte that isn't UTF-8. Such a stray
// byte becomes the lone surrogate U+DC00 + byte, as in Python's PEP 383. No real text holds one, so
// different bytes stay different and can be written back.
import { ByteArray } from '@inko-ts/bytes';
import type { Bytes } from '@inko-ts/core';
import { textOf, viewOf } from '@inko-ts/core/internal';
import { isIn, QUERY, scanAscii, UNRESERVED } from './chars.js';
import { encodeBytes } from './percent.js';

const STRAY_BASE = 0xdc00;
const STRAY = /([\udc80-\udcff])/u;

const ESCAPE = /* @__PURE__ */ escapePattern();

/** Matches the escapes of one well-formed UTF-8 sequence (RFC 3629, section 4), or else just one. */
function escapePattern(): RegExp {
  const hex = '[0-9A-F]';
  const tail = `%[89AB]${hex}`;
  const two = `(?:C[2-9A-F]|D${hex})${tail}`;
  const three = `(?:E0%[AB]${hex}|ED%[89]${hex}|E[1-9ABCEF]${tail})${tail}`;
  const four = `(?:F0%[9AB]${hex}|F4%8${hex}|F[1-3]${tail})${tail}${tail}`;
  return new RegExp(`%(?:${two}|${three}|${four}|${hex}${hex})`, 'gi');
}

/** What RFC 3987 bars or a reader can't see. Its escapes are never decoded (section 3.2). */
const HIDDEN =
  /[\p{Cc}\p{Co}\p{Bidi_Control}\p{White_Space}\p{Noncharacter_Code_Point}\ufeff\ufff0-\ufffd]/gu;

function byteOf(escape: string): number {
  return Number.parseInt(escape.slice(1), 16);
}

/** Decodes valid escaped text, keeping its stray bytes. */
export function unescapeText(escaped: string): string {
  if (!escaped.includes('%')) return escaped;
  if (!/%[89a-f]/i.test(escaped)) return decodeURIComponent(escaped);
  return escaped.replace(ESCAPE, (match) => {
    if (match.length > 3) return decodeURIComponent(match);
    const byte = byteOf(match);
    return String.fromCharCode(byte < 0x80 ? byte : STRAY_BASE + byte);
  });
}

/** The input as text, keeping its stray bytes. The parsers refuse those as they meet them. */
export function exactText(input: Bytes): string {
  if (typeof input === 'string') return input;
  const text = textOf(input);
  return text.includes('\ufffd') ? unescapeText(escapeBytes(viewOf(input), QUERY)) : text;
}

/** The bytes that text stands for, its stray bytes included. */
export function bytesOf(text: string): ByteArray {
  const bytes = ByteArray.new();
  text.split(STRAY).forEach((piece, index) => {
    if (index % 2 === 0) bytes.append(piece);
    else bytes.push(piece.charCodeAt(0) - STRAY_BASE);
  });
  return bytes;
}

/** The text as a UTF-8 decoder would show it, with U+FFFD for its stray bytes. */
export function readable(text: string): string {
  return STRAY.test(text) ? textOf(bytesOf(text)) : text;
}

/** The text with U+FFFD for each lone surrogate, which is what its UTF-8 encoding holds. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd');
}

/** Escapes what may not stand where `set` applies. The result is in normal form. */
export function escapeText(input: Bytes, set: number): string {
  const isText = typeof input === 'string';
  if (isText && scanAscii(input, 0, set) === input.length) return input;
  return normalize(escapeBytes(viewOf(isText ? bytesOf(input) : input), set));
}

function escapeBytes(bytes: Uint8Array, set: number): string {
  return textOf(encodeBytes(bytes, set));
}

/**
 * Valid escaped text in normal form (RFC 3987, section 5.3.2): letters and other unreserved
 * characters stand for themselves, and other escapes are in upper case. An escaped delimiter stays
 * escaped, since that is what keeps it from being one. Unicode that isn't escaped stays as it is.
 */
export function normalize(escaped: string): string {
  if (scanAscii(escaped, 0, QUERY) === escaped.length) return escaped;
  return escaped.replaceAll('#', '%23').replace(ESCAPE, (match) => {
    if (match.length > 3) return escapeHidden(decodeURIComponent(match));
    return isIn(byteOf(match), UNRESERVED) ? decodeURIComponent(match) : match.toUpperCase();
  });
}

/** The text with escapes for its controls, spaces, direction marks and the like. */
export function escapeHidden(text: string): string {
  return text.replace(HIDDEN, encodeURIComponent);
}
