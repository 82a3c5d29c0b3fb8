/** Reference parameters and member functions: edits that change a function's signature. */
import type { TextEdit } from '../../fix.ts';
import { insertion, type Candidate } from './candidate.ts';
import { constEdits } from './declarators.ts';
import { bodyOf, changeableDefinitions, parametersOf, type Definition } from './definitions.ts';
import { Reads } from './reads.ts';
import { descendantsOf, type Node } from './tree.ts';
import { isConst, isReference } from './type-text.ts';
import { isFullySeen, usesOf, type Unit } from './unit.ts';

const isOfLambda = ({ parent }: Node): boolean => parent?.parent?.kind === 'LambdaExpr';

const everywhere = ({ declarations: { length } }: Definition): string =>
  length > 1 ? ' The declaration and the definition must both say so.' : '';

/** Whether a recursive call only hands the parameter on to itself. */
function isHandedOn({ calls }: Definition, use: Node, index: number): boolean {
  const { kind = '', inner = [] } = use.parent ?? {};
  const [callee] = inner;
  const isRecursive = calls.some((call) => call === callee || call.parent === callee);
  return /^(CXXMember)?CallExpr$/.test(kind) && isRecursive && inner[index + 1] === use;
}

function constParameters(unit: Unit, definition: Definition): Candidate[] {
  const { node, calls } = definition;
  const reads = new Reads(unit, { isDeep: true });
  const scope = (isOfLambda(node) && node.parent?.parent) || node;
  return parametersOf(node).flatMap((parameter, index): Candidate | [] => {
    const { name = '' } = parameter;
    const uses = usesOf(unit, parameter);
    if (!isReference(parameter) || isConst(parameter) || uses.length === 0) return [];
    // The library calls constructors too, and there we could not see it choose another.
    if (node.kind === 'CXXConstructorDecl' && unit.overloadsOnConst) return [];
    if (!uses.every((use) => reads.object(use) || isHandedOn(definition, use, index))) return [];
    if (!isFullySeen(unit, parameter, scope)) return [];
    const others = definition.declarations.filter((each) => each !== node);
    const declarations = [parameter, ...others.flatMap((each) => parametersOf(each)[index] ?? [])];
    const edits = declarations.map((each) => constEdits(unit, each));
    if (edits.includes(undefined)) return [];
    const owner = isOfLambda(node) ? 'The lambda' : `\`${node.name}\``;
    return {
      id: 'could-be-const-reference',
      name,
      message: `${owner} only reads \`${name}\`, so it can be a \`const\` reference. Then it accepts const and temporary values too.${everywhere(definition)}`,
      label: `Make \`${name}\` const`,
      edits: edits.flatMap((each) => each ?? []),
      declarations: [...declarations, ...definition.declarations],
      uses: [...uses, ...calls],
    };
  });
}

/** After the parameter list, unless `const`, `volatile` or `&` stands there already. */
function qualifierEdit({ code }: Unit, { at = 0, name }: Node): TextEdit | undefined {
  let end = code.indexOf('(', name === 'operator()' ? code.indexOf(')', at) : at) + 1;
  for (let depth = 1; depth > 0 && end < code.length; end++) {
    if (code[end] === '(') depth++;
    if (code[end] === ')') depth--;
  }
  return /^\s*(const\b|volatile\b|&)/.test(code.slice(end)) ? undefined : insertion(end, ' const');
}

function constMember(unit: Unit, definition: Definition): Candidate | [] {
  const { node, declarations, calls } = definition;
  const { name = '' } = node;
  if (!/^CXX(Method|Conversion)Decl$/.test(node.kind) || isOfLambda(node)) return [];
  const isStatic = declarations.some(({ storageClass }) => storageClass === 'static');
  // An empty function is yet to be written, and these operators promise a change.
  if (isStatic || /^operator(\+\+|--|([-+*/%&|^]|<<|>>)?=| (new|delete).*)$/.test(name)) return [];
  if (bodyOf(node)?.inner.length === 0) return [];
  if (/\bdecltype\b/.test(unit.code.slice(node.from, node.to))) return [];
  const reads = new Reads(unit, { isDeep: true });
  const uses = descendantsOf(node).filter(({ kind }) => kind === 'CXXThisExpr');
  // What `#if` leaves out may write to a member.
  if (/^\s*#/m.test(unit.code.slice(node.from, node.to))) return [];
  const isRecursive = ({ parent }: Node): boolean => calls.some((call) => call === parent);
  if (!uses.every((use) => reads.handle(use) || isRecursive(use))) return [];
  const edits = declarations.map((each) => qualifierEdit(unit, each));
  if (edits.includes(undefined)) return [];
  return {
    id: 'could-be-const-member',
    name,
    message: `\`${name}\` does not change its object, so it can have \`const\` after its parameters. Then it works on const objects too.${everywhere(definition)}`,
    label: `Make \`${name}\` const`,
    edits: edits.flatMap((each) => each ?? []),
    declarations,
    uses: [...uses, ...calls],
  };
}

export const constSignatures = (unit: Unit): Candidate[] =>
  changeableDefinitions(unit).flatMap((definition) =>
    [constMember(unit, definition), constParameters(unit, definition)].flat(),
  );
