// A bundle is a copy of its packages, and their licences ask that their notices travel with every copy.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

const read = (path) => readFileSync(path, 'utf8').trim();
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function section(folder) {
  const { name, version, license } = JSON.parse(read(`${folder}/package.json`));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.map((file) => read(`${folder}/${file}`));
  if (texts.length === 0) {
    const kept = `scripts/licences/${name}.txt`;
    if (!existsSync(kept)) throw new Error(`The page bundles ${name}, which ships no licence. Put it in ${kept}.`);
    texts.push(read(kept));
  }
  // This licence asks for its whole text, which some packages only link to.
  if (license === 'Apache-2.0' && !texts.join().includes('TERMS AND CONDITIONS')) {
    texts.push(read('scripts/licences/Apache-2.0.txt'));
  }
  return `<h2>${escaped(`${name} ${version} (${license})`)}</h2>\n<pre>${escaped(texts.join('\n\n'))}</pre>`;
}

/** An HTML page with the notices of this project and of each package that one of the source paths lies in. */
export function licencePage(sources) {
  const folders = new Set(sources.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Shiftwright: licences</title>
<h1>Licences of the software in this page</h1>
${['.', ...[...folders].sort()].map(section).join('\n')}
</html>
`;
}
