import ts from 'typescript';

/** Type-checks a file strictly, declarations included, and without Node's types. */
export function compile(file: string, resolution: 'NodeNext' | 'Bundler') {
  const program = ts.createProgram([file], {
    strict: true,
    noEmit: true,
    skipDefaultLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: resolution === 'NodeNext' ? ts.ModuleKind.NodeNext : ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind[resolution],
  });
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map((error) => ts.formatDiagnostic(error, ts.createCompilerHost({})));
  return { program, errors };
}

/** Parameters' names are no part of a signature. */
const unnamed = (signature: string) => signature.replace(/(?<=\(|, )(\w+|\{[\w, ]+\})\??: /g, '');

/** A line for each export of the entry point, and for each field of every type that the exports lead to. */
export function publicSurface(program: ts.Program, entry: string): string[] {
  const checker = program.getTypeChecker();
  const lines: string[] = [];
  const seen = new Set<ts.Type>();
  const isOurs = (symbol?: ts.Symbol) =>
    symbol?.declarations?.some((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile()));
  // The compiler orders a union's members as it meets them.
  const shown = (type: ts.Type): string => {
    if (type.isUnion())
      return [...new Set(type.types.map(shown))].sort().join(' | ').replace('false | true', 'boolean');
    return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  };

  function visit(type: ts.Type): void {
    if (seen.has(type)) return;
    seen.add(type);
    if (type.isUnion() && isOurs(type.aliasSymbol)) {
      lines.push(...type.types.map((member) => `${type.aliasSymbol!.name} may be ${shown(member)}`));
    }
    if (type.isUnionOrIntersection()) return type.types.forEach((part) => visit(part));
    if (!(type.flags & ts.TypeFlags.Object)) return;
    const inner = [
      ...(type.aliasTypeArguments ?? []),
      ...(checker.getTypeArguments(type as ts.TypeReference) ?? []),
      ...type
        .getCallSignatures()
        .flatMap((call) => [call.getReturnType(), ...call.parameters.map(checker.getTypeOfSymbol)]),
    ];
    const name = (type.aliasSymbol ?? type.symbol)?.name;
    // A type without a name is spelt out where it is used.
    const named = name && !name.startsWith('__') && isOurs(type.aliasSymbol ?? type.symbol);
    for (const field of type.getProperties().filter(isOurs)) {
      const own = checker.getTypeOfSymbol(field);
      const optional = field.flags & ts.SymbolFlags.Optional;
      if (named)
        lines.push(
          `${name}.${field.name}${optional ? '?' : ''}: ${shown(optional ? checker.getNonNullableType(own) : own)}`,
        );
      inner.push(own);
    }
    inner.forEach((part) => visit(part));
  }

  for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!)) {
    const symbol = checker.getAliasedSymbol(exported);
    const isFunction = symbol.flags & ts.SymbolFlags.Function;
    const type = isFunction ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
    const kind = isFunction ? 'function' : symbol.flags & ts.SymbolFlags.Class ? 'class' : 'type';
    lines.push(`export ${kind} ${exported.name}${isFunction ? unnamed(shown(type)) : ''}`);
    visit(type);
  }
  // Rule IDs have a line each, so that a new one changes no other.
  return lines.map((line) => line.replace(/("[a-z-]+"( \| )?){30,}/g, 'Rule'));
}
