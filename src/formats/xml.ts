import { SaxesParser } from 'saxes';
import { LIMITS } from '../graph/limits';
import { InputError, limitError } from './error';
import { lineAt } from './lines';
import { openingOf } from './opening';
import type { Source } from './reader';

export class XmlElement {
  /** In lower case, and without its prefix. */
  readonly name: string;
  readonly prefix: string;

  constructor(
    tag: string,
    private readonly attributes: Readonly<Record<string, string>>,
    readonly line: number,
    readonly parent?: XmlElement,
  ) {
    const colon = tag.indexOf(':');
    this.name = tag.slice(colon + 1).toLowerCase();
    this.prefix = colon < 0 ? '' : tag.slice(0, colon);
  }

  /** The value of an attribute, whatever its letter case in the file. Give `key` in lower case. */
  optional(key: string): string | undefined {
    const { attributes } = this;
    return attributes[key] ?? Object.entries(attributes).find(([other]) => other.toLowerCase() === key)?.[1];
  }

  required(key: string): string {
    const value = this.optional(key);
    if (value === undefined) throw new InputError(`the ${this.name} has no ${key}.`, this.line);
    return value;
  }

  /** The namespace that a prefix stands for in this element, or ''. */
  namespace(prefix = this.prefix): string {
    return this.attributes[`xmlns:${prefix}`] ?? this.parent?.namespace(prefix) ?? '';
  }
}

interface XmlVisitor {
  readonly open: (element: XmlElement) => void;
  readonly close?: (element: XmlElement) => void;
  readonly text?: (part: string) => void;
}

/** Streams through a document without building a tree, so that a reader can stop as soon as a limit is passed. */
export function walkXml(text: string, visitor: XmlVisitor): void {
  const start = Math.max(0, text.search(/\S/));
  const skipped = lineAt(text, start) - 1;
  const parser = new SaxesParser();
  const open: XmlElement[] = [];
  const line = () => parser.line + skipped;

  parser.on('error', ({ message }) => {
    throw new InputError(
      `this is not well-formed XML: ${message.replace(/^\d+:\d+: /, '').slice(0, 120)}`,
      line(),
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    const element = new XmlElement(name, attributes, line(), open.at(-1));
    if (open.push(element) > LIMITS.nesting)
      throw limitError('the elements nest deeper than', LIMITS.nesting, 'levels', line());
    visitor.open(element);
  });
  parser.on('closetag', () => {
    const element = open.pop();
    if (element) visitor.close?.(element);
  });
  if (visitor.text) {
    parser.on('text', visitor.text);
    parser.on('cdata', visitor.text);
  }
  parser.write(text.slice(start)).close();
}

/** An element with its children, in a format that keeps its data in the text of elements. */
export interface XmlRecord {
  readonly element: XmlElement;
  readonly children: readonly XmlElement[];
  /** The trimmed text of each child with this name. */
  readonly texts: (name: string) => string[];
}

/** Visits each element that `isRecord` accepts. `isRecord` is not called for the elements inside a record. */
export function walkRecords(
  text: string,
  isRecord: (element: XmlElement) => boolean,
  visit: (record: XmlRecord) => void,
): void {
  let record: XmlElement | undefined;
  let children: XmlElement[] = [];
  let contents: string[] = [];
  let isInChild = false;
  const texts = (name: string) =>
    contents.filter((_, i) => children[i].name === name).map((part) => part.trim());
  walkXml(text, {
    open(element) {
      if (!record) {
        if (isRecord(element)) record = element;
      } else if (element.parent === record) {
        children.push(element);
        contents.push('');
        isInChild = true;
      }
    },
    text(part) {
      if (isInChild) contents[contents.length - 1] += part;
    },
    close(element) {
      if (element.parent === record) isInChild = false;
      if (element !== record) return;
      visit({ element, children, texts });
      record = undefined;
      children = [];
      contents = [];
    },
  });
}

/** The items of a list in an element's text. They are separated by spaces, or by commas in some files. */
export const listItemsOf = (text: string): string[] => text.match(/[^\s,]+/g) ?? [];

/** Whether a text is XML: it has a declaration or a doctype, or it ends by closing its first element. */
export function isXml(source: Source): boolean {
  const opening = openingOf(source);
  if (/^\s*<\?xml\s/i.test(source.text) || /^<!DOCTYPE\s/i.test(opening)) return true;
  const root = /^<([a-z_][\w.:-]*)[\s>]/i.exec(opening)?.[1];
  if (root === undefined || !source.text.trimEnd().endsWith(`</${root}>`)) return false;
  // Names in a table may be marked up, as in `<b>x</b>,<b>y</b>`.
  const firstEnd = source.text.indexOf(`</${root}>`);
  return !/^[ \t]*[^\s<]/.test(source.text.slice(firstEnd + root.length + 3, firstEnd + root.length + 99));
}

/**
 * Whether the opening has an element that matches the pattern `names`. If the text does not start with markup, the
 * element must start a line.
 */
export function hasElement(source: Source, names: string): boolean {
  const tag = String.raw`<(\w+:)?(${names})(?![^\s/>])`;
  const opening = openingOf(source);
  return new RegExp(opening.startsWith('<') ? tag : `^${tag}`, 'im').test(opening);
}

/** The outermost element's name in lower case, or ''. */
export const rootOf = (source: Source): string =>
  /^<(?:!DOCTYPE\s+)?(?:\w+:)?([\w.-]+)(?![^\s/>[])/i.exec(openingOf(source))?.[1].toLowerCase() ?? '';

/**
 * Whether the root element matches the pattern `names`. `<smile>` alone may be a name in a table, so more markup must
 * follow. After other text, the element counts if it starts a line and has a `version`.
 */
export const hasRoot = (source: Source, names: string): boolean =>
  new RegExp(`^(${names})$`).test(rootOf(source))
    ? isXml(source) || /^<[^<>]*>\s*</.test(openingOf(source))
    : new RegExp(String.raw`^<(${names})\s+version\s*=`, 'im').test(openingOf(source));
