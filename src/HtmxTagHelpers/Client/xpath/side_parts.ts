// Translates the targets of a response's updates and out-of-band elements. All else stays byte for byte.
import { Body } from '../body';
import type { Marks } from './marks';
import { PREFIX } from './stand_ins';

const ATTRIBUTES = `[^'">]*(?:(?:"[^"]*"|'[^']*')[^'">]*)*`;
const COMMENT = '<!--.*?-->';
const WITH_RAW_TEXT = `(<(script|style|textarea|title)(?=[\\s>])${ATTRIBUTES}>)(.*?</\\2)`;
const START_TAG = `(<[a-z]${ATTRIBUTES}>)`;
const MARKUP = RegExp([COMMENT, WITH_RAW_TEXT, START_TAG].join('|'), 'gis');
const ATTRIBUTE = /([^\s="']+)\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)/g;
const STYLE_AND_XPATH = /^([a-z:]*?):?\s*(!xpath:.*)/is;

export function translateSideParts(html: string, marks: Marks): string {
  if (!html.includes(PREFIX)) return html;

  return html.replace(MARKUP, (all, rawTextTag?: string, _?: string, rawText?: string, otherTag?: string) => {
    const tag = rawTextTag ?? otherTag;
    return tag?.includes(PREFIX) ? translateTag(tag, marks) + (rawText ?? '') : all;
  });
}

function translateTag(tag: string, marks: Marks): string {
  const isUpdate = /^<hx-partial\s/i.test(tag);

  return tag.replace(ATTRIBUTE, (attribute, name: string, quoted: string) => {
    const isOutOfBand = /^(data-)?hx-swap-oob$/i.test(name);
    const isUpdatesTarget = isUpdate && /^(data-)?hx-target$/i.test(name);
    const [, style, xpath] = ((isOutOfBand || isUpdatesTarget) && STYLE_AND_XPATH.exec(decode(quoted))) || [];
    if (!xpath) return attribute;

    const css = marks.translate(xpath).replaceAll('&', '&amp;').replaceAll('"', '&quot;');
    return isOutOfBand ? `${name}="${style || 'outerHTML'}: ${css}"` : `${name}="${css}"`;
  });
}

function decode(quoted: string): string {
  return Body.ofHtml(`<br title=${quoted}>`).parse().querySelector('br')?.title ?? '';
}
