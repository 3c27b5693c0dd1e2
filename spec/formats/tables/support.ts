import { strToU8, zipSync } from 'fflate';
import { readDemandTable } from '../../../lib/formats/tables/demand.js';
import { clockTime } from '../../../models/time.js';
import { refusalOf } from '../support.js';

/** The table, its rows as `day hh:mm value`, and everything that the reader said. */
export function read(data, options = {}) {
  const messages: string[] = [];
  const hear = (message) => messages.push(message);
  const table = readDemandTable(data, { ...options, onNote: hear, onWarning: hear });
  const rows = table.rows.map(({ day, start, value }) => `${day} ${clockTime(start)} ${value}`);
  return { table, rows, said: messages.join('\n'), messages };
}

export function refusal(data, options = {}) {
  return refusalOf(data, (input, base) => readDemandTable(input, { ...base, ...options })).message;
}

/** Styles: 1 is a date, 2 h:mm, 3 mm:ss, 4 a custom date and time, 5 a number with a unit. */
export function workbook(sheets: Record<string, string>, { strings = '', properties = '' } = {}) {
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join('');
  const parts = {
    'xl/workbook.xml': `<workbook>${properties}<sheets>${each((name, i) => `<sheet name="${name}" r:id="r${i}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Target="worksheets/s${i}.xml"/>`)}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy hh:mm"/>
      <numFmt numFmtId="165" formatCode="[Red]0 &quot;heads&quot;"/></numFmts>
      <cellXfs>${[0, 14, 20, 45, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
  };
  names.forEach((name, i) => {
    parts[`xl/worksheets/s${i}.xml`] = `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
}

/** A cell is text, a number, or a number and its style. */
export function row(...cells) {
  const xml = cells.map((cell) => {
    const [value, style = 0] = [cell].flat();
    return typeof value === 'string'
      ? `<c t="inlineStr"><is><t>${value}</t></is></c>`
      : `<c s="${style}"><v>${value}</v></c>`;
  });
  return `<row>${xml.join('')}</row>`;
}
