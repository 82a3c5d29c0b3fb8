import type { Declaration } from '../../../steps.ts';
import type { Node } from '../debug-info.ts';
import { NAME, type Instruction, type IrGlobal } from '../ir.ts';
import { entry } from '../unit.ts';
import type { PlannedVariable, Shape } from './plan.ts';
import type { SteppedUnit } from './stepped-unit.ts';
import { isConst, qualifiedName, tagOf, typeName, unaliased } from './type-names.ts';

const DECLARE = new RegExp(
  String.raw`^#dbg_declare\(ptr (%${NAME}), (!\d+), !DIExpression\((.*)\), !(\d+)\)$`,
);
const STANDARD_STREAM = /^_ZNSt3__2\d(cin|cout|cerr|clog)E$/;

export interface DeclareRecord {
  address: string;
  variable: Node;
  expression: string;
  location: number;
}

export function declareRecordOf(
  { unit }: SteppedUnit,
  { text }: Instruction,
): DeclareRecord | undefined {
  const [, address, variable, expression = '', location] = DECLARE.exec(text) ?? [];
  if (!address) return undefined;
  return { address, variable: unit.debug.node(variable), expression, location: Number(location) };
}

function planned(stepped: SteppedUnit, node: Node, kind: Declaration['kind']): PlannedVariable {
  const { debug } = stepped.unit;
  const type = debug.node(node.type ?? node.baseType);
  const shape = stepped.shapes.of(type);
  const declaration = {
    name: debug.nameOf(node),
    type: typeName(debug, type),
    kind,
    isConst: isConst(debug, type),
    isReference: shape.kind === 'reference',
    file: debug.fileOf(node),
    line: Number(node.line ?? 0),
  };
  return { declaration, shape, route: [] };
}

/** What a member function or a lambda can name through the pointer to its object. */
function membersBehind(
  stepped: SteppedUnit,
  pointer: Node,
  route: PlannedVariable['route'],
): PlannedVariable[] {
  const { debug, plan } = stepped.unit;
  const object = debug.node(unaliased(debug, pointer).baseType);
  // Debug information does not tell which members are `mutable`.
  const isReadOnly = isConst(debug, object) && !plan.hasMutable;

  function membersOf(type: Node, offset: number): PlannedVariable[] {
    const node = unaliased(debug, type);
    if (!stepped.unit.sources.has(debug.fileOf(node))) return [];
    const isLambda = !node.name && tagOf(node) === 'class';
    return stepped.shapes.membersOf(node).flatMap((member) => {
      const field = stepped.shapes.fieldOf(member);
      const [memberType, at] = [debug.node(member.baseType), offset + field.offset];
      if (!field.name) return tagOf(member) === 'inheritance' ? membersOf(memberType, at) : [];
      if (/^(__)?this$/.test(field.name))
        return field.shape.kind === 'pointer'
          ? membersBehind(stepped, memberType, [...route, 'follow', at])
          : membersOf(memberType, at);
      const variable = planned(stepped, member, isLambda ? 'capture' : 'member');
      variable.declaration.isConst ||= isReadOnly && !variable.declaration.isReference;
      const fields = [{ ...field, name: '', offset: 0 }];
      const bytes = Math.ceil(((field.bits?.first ?? 0) + (field.bits?.count ?? 0)) / 8);
      if (field.bits) variable.shape = { kind: 'record', name: '', bytes, fields, isNamed: false };
      return { ...variable, route: [...route, 'follow', at], object: stepped.shapes.of(object) };
    });
  }
  return membersOf(object, 0);
}

/** The names that a declaration brings into scope: for `this`, the members. */
export function localsOf(stepped: SteppedUnit, record: DeclareRecord): PlannedVariable[] {
  const { debug } = stepped.unit;
  const { variable, expression, location } = record;
  if (variable.flags?.includes('ObjectPointer'))
    return membersBehind(stepped, debug.node(variable.type), []);
  const place = debug.placeOf(location);
  if (!place || !variable.name || variable.flags?.includes('Artificial')) return [];
  const route = [...expression.matchAll(/DW_OP_deref|DW_OP_plus_uconst, (\d+)/g)].map(
    ([, offset]) => (offset ? Number(offset) : ('follow' as const)),
  );
  const local = planned(stepped, variable, variable.arg ? 'parameter' : 'local');
  if (variable.arg) return [{ ...local, route }];
  const end = stepped.statementsIn(place.file).declaratorEnd(place);
  return [{ ...local, route, scope: Number(variable.scope?.slice(1)), end }];
}

function standardStream(name: string): PlannedVariable {
  const template = name === 'cin' ? 'basic_istream' : 'basic_ostream';
  const shape: Shape = { kind: 'library', name, bytes: 1, template, args: [], alignments: [] };
  const nowhere = { file: '', line: 0, isConst: false, isReference: false };
  const declaration = { name, type: '', kind: 'global', ...nowhere } as const;
  return { declaration, shape, route: [], isLibrarys: true };
}

function globalOf(stepped: SteppedUnit, global: IrGlobal): PlannedVariable | undefined {
  const { debug, file: unit } = stepped.unit;
  const stream = STANDARD_STREAM.exec(global.name)?.[1];
  if (stream) return standardStream(stream);
  const reference = debug.node(global.debugInfo).var;
  const [node, place] = [debug.node(reference), debug.placeOf(reference)];
  if (!place || !node.name) return undefined;

  let scope = debug.node(node.scope);
  while (scope.node === 'DILexicalBlock') scope = debug.node(scope.scope);
  const isStatic = scope.node === 'DISubprogram';
  const variable = planned(stepped, node, isStatic ? 'static' : 'global');
  const { declaration } = variable;
  const statements = stepped.statementsIn(place.file);
  const inClass = debug.node(node.declaration);
  variable.end = place;
  if (isStatic) {
    declaration.owner = stepped.functionIndex(scope);
    declaration.lastLine = statements.find(place.line, declaration.name)?.block?.lastLine;
  } else {
    if (node.isLocal === 'true') declaration.unit = unit;
    const announced = debug.fileOf(inClass) === place.file ? Number(inClass.line) : undefined;
    declaration.line = announced ?? statements.externLine(declaration.name) ?? place.line;
    declaration.name = qualifiedName(debug, node, inClass.scope ?? node.scope);
  }
  return variable;
}

/** The calls that tell the watcher where each global and `static` lives, and what says that it is ready. */
export function announceGlobals(stepped: SteppedUnit): string[] {
  const { unit, plan } = stepped;
  const names = new Set(unit.module.globals.map(({ name }) => name));
  return unit.module.globals.flatMap((global) => {
    const variable = globalOf(stepped, global);
    if (!variable) return [];
    const guard = `_ZGV${global.name.slice(2)}`;
    const guards = [guard, `_ZGV${global.name.length}${global.name}`].filter((name) =>
      names.has(name),
    );
    const pointers = [`ptr @"${global.name}"`, guards[0] ? `ptr @"${guards[0]}"` : 'ptr null'];
    return unit.hook('stepGlobal', [entry(plan.variables, variable), ...pointers]);
  });
}
