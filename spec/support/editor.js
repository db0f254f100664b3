// TypeScript's language service on one file that is not on the disk. In `code`, a ¦ marks the cursor.
import ts from 'typescript';

export function openEditor(file, preamble, newline = ' ') {
  let text = '';
  let version = 0;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types: [],
    }),
    getScriptFileNames: () => [file],
    getScriptVersion: name => (name === file ? String(version) : ''),
    getScriptSnapshot: name => ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const plain = ts.displayPartsToString;

  /** Gives the cursors' positions. Without a mark, there is one at the end. */
  function type(code) {
    const parts = (preamble + code).split('¦');
    if (parts.join('') !== text) [text, version] = [parts.join(''), version + 1];
    let position = 0;
    return parts.length > 1 ? parts.slice(0, -1).map(part => (position += part.length)) : [text.length];
  }

  function hoverAt(position) {
    const { displayParts, documentation } = service.getQuickInfoAtPosition(file, position);
    return { signature: plain(displayParts).replace(/\s+/g, ' '), text: plain(documentation) };
  }

  /** Each line's diagnostics. */
  function byLine(lines, diagnose) {
    type(lines.map(code => `;${code}`).join('\n'));
    const firstLine = preamble.split('\n').length - 1;
    const found = lines.map(() => []);
    for (const { file: source, start, messageText, reportsDeprecated } of diagnose().toSorted(
      (a, b) => a.start - b.start,
    )) {
      const message = ts.flattenDiagnosticMessageText(messageText, newline);
      const { line } = source.getLineAndCharacterOfPosition(start);
      if (line >= firstLine) found[line - firstLine].push({ message, reportsDeprecated });
      else if (!/never (read|used)|unused/.test(message)) throw new Error(message);
    }
    return found;
  }

  return {
    hover: code => hoverAt(type(code)[0]),
    hovers: code => type(code).map(hoverAt),
    errors: lines =>
      byLine(lines, () => service.getSemanticDiagnostics(file)).map(each => each.map(({ message }) => message)),
    struck: lines =>
      byLine(lines, () => service.getSuggestionDiagnostics(file)).map(each =>
        each.some(({ reportsDeprecated }) => reportsDeprecated),
      ),
    /** In the order in which an editor lists them. */
    completions(code) {
      const entries =
        service.getCompletionsAtPosition(file, type(code)[0], { includeCompletionsWithInsertText: true })?.entries ??
        [];
      return entries.toSorted((a, b) => a.sortText.localeCompare(b.sortText)).map(entry => entry.name);
    },
    signatures: code =>
      service
        .getSignatureHelpItems(file, type(code)[0], {})
        .items.map(({ prefixDisplayParts, parameters, suffixDisplayParts }) =>
          `${plain(prefixDisplayParts)}${parameters.map(each => plain(each.displayParts)).join(', ')}${plain(suffixDisplayParts)}`.replace(
            /\s+/g,
            ' ',
          ),
        ),
    /** Each with the lines that lead up to it. */
    definitions: code =>
      service.getDefinitionAtPosition(file, type(code)[0]).map(({ fileName, textSpan: { start, length } }) => ({
        fileName,
        text: ts.sys.readFile(fileName).slice(Math.max(start - 120, 0), start + length),
      })),
  };
}
