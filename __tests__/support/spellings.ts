import iconv from 'iconv-lite';

/** A way to save text, with words that it can hold. Each legacy one has a byte that looks like ASCII syntax. */
export interface Spelling {
  readonly name: string;
  readonly word: string;
  readonly comment: string;
  readonly save: (text: string) => Buffer;
}

const unicode = { word: 'Größe订单', comment: '😀 𠮷 naïve' };
const as =
  (charset: string, addBOM = false) =>
  (text: string) =>
    iconv.encode(text, charset, { addBOM });

export const SPELLINGS: readonly Spelling[] = [
  { name: 'UTF-8', ...unicode, save: as('utf8') },
  { name: 'UTF-8 with a BOM', ...unicode, save: as('utf8', true) },
  { name: 'UTF-16LE', ...unicode, save: as('utf16le', true) },
  { name: 'UTF-16BE', ...unicode, save: as('utf16be', true) },
  { name: 'UTF-16LE without a BOM', ...unicode, save: as('utf16le') },
  { name: 'UTF-16BE without a BOM', ...unicode, save: as('utf16be') },
  { name: 'UTF-32LE', ...unicode, save: as('utf32le', true) },
  { name: 'GBK', word: '库存服务', comment: '订单的价格，真誠', save: as('gbk') },
  { name: 'Shift-JIS', word: '在庫ソース', comment: 'ボタンとマップの一覧表', save: as('shift_jis') },
  { name: 'Windows-1252', word: 'Größe', comment: 'it’s a “café” – 5 €', save: as('windows-1252') },
];
