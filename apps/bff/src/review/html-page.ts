/** A page that stands alone as a file: it loads nothing and runs nothing. */
import { printable } from './printable.ts';

export function escape(words: string): string {
  return printable(words).replaceAll(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const STYLE = `
:root { color-scheme: light dark; font: 14px/1.5 system-ui, sans-serif }
body { max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
table { border-collapse: collapse; width: 100%; table-layout: fixed }
th, td { text-align: left; vertical-align: top; padding: .5rem; border-bottom: 1px solid #8884; overflow-wrap: anywhere }
.high { color: light-dark(#b42318, #ff9b8f); font-weight: 600 }
.medium { color: light-dark(#8a5300, #f5c26b); font-weight: 600 }
`;

export function pageStart(title: string, style: string): string {
  return [
    '<!doctype html>',
    '<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    `<title>${escape(title)}</title><style>${STYLE}${style}</style></head>`,
    `<body><main><h1>${escape(title)}</h1>`,
  ].join('\n');
}

export const PAGE_END = '</main></body></html>\n';
