/** Clang's `-ast-dump=json`, with parents, and with places as offsets into the main file's text. */

interface Location {
  offset?: number;
  tokLen?: number;
  file?: string;
  spellingLoc?: Location;
  expansionLoc?: Location;
}

interface Type {
  qualType: string;
  desugaredQualType?: string;
}

export interface Node {
  id: string;
  kind: string;
  name?: string;
  type?: Type;
  loc?: Location;
  range?: { begin: Location; end: Location };
  inner: Node[];
  isImplicit?: boolean;
  isUsed?: boolean;
  previousDecl?: string;
  storageClass?: string;
  constexpr?: boolean;
  constinit?: boolean;
  virtual?: boolean;
  init?: string;
  bases?: { type: Type }[];
  definitionData?: { isPolymorphic?: boolean; isLambda?: boolean };
  valueCategory?: 'lvalue' | 'xvalue' | 'prvalue';
  castKind?: string;
  opcode?: string;
  value?: string;
  ctorType?: Type;
  referencedDecl?: Pick<Node, 'id' | 'kind' | 'name' | 'type'>;
  referencedMemberDecl?: string;

  parent?: Node;
  /** Where a declaration's name stands, unless that is in another file or a macro. */
  at?: number;
  /** The text that it covers in the main file, with the macros in it whole. */
  from?: number;
  to?: number;
}

export interface Tree {
  /** In the order of the dump. */
  nodes: Node[];
  /** The program's own, by id. Whatever else a node refers to is the library's. */
  declarations: Map<string, Node>;
  /** The expressions that name a declaration, by its id. */
  uses: Map<string, Node[]>;
  /** The offsets of the tokens that some node starts with, ends with or is named by. */
  tokens: Set<number>;
}

export const targetOf = (node: Node): string | undefined =>
  node.referencedDecl?.id ?? node.referencedMemberDecl;

export const isFunction = ({ kind }: Node): boolean =>
  /^(Function|CXX(Method|Constructor|Destructor|Conversion))Decl$/.test(kind);

export const isLambda = ({ kind }: Node): boolean => kind === 'LambdaExpr';

export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let above = node.parent; above; above = above.parent) ancestors.push(above);
  return ancestors;
}

export function descendantsOf(node: Node, found: Node[] = []): Node[] {
  for (const child of node.inner) {
    found.push(child);
    descendantsOf(child, found);
  }
  return found;
}

/** Clang counts in bytes. */
function offsetsByByte(source: string): number[] {
  const encoder = new TextEncoder();
  const offsets: number[] = [];
  let offset = 0;
  for (const character of source) {
    offsets.push(...Array.from(encoder.encode(character), () => offset));
    offset += character.length;
  }
  return [...offsets, offset];
}

/** `source` is the main file exactly as the compiler read it. */
export function readTree(json: string, source: string): Tree {
  const tree: Tree = { nodes: [], declarations: new Map(), uses: new Map(), tokens: new Set() };
  const offsets = offsetsByByte(source);
  // The dump names a file only when it differs from the one before, so order matters here.
  let file: string | undefined;

  function place(location: Location = {}): { from?: number; to?: number } {
    if (location.spellingLoc) {
      place(location.spellingLoc);
      return place(location.expansionLoc);
    }
    file = location.file ?? file;
    const { offset, tokLen = 0 } = location;
    const from = file === 'main.cpp' && offset !== undefined ? offsets[offset] : undefined;
    if (offset === undefined || from === undefined) return {};
    tree.tokens.add(from);
    return { from, to: offsets[offset + tokLen] };
  }

  function read(node: Node, parent: Node | undefined, isHidden: boolean): void {
    const at = place(node.loc).from;
    node.at = node.loc?.spellingLoc ? undefined : at;
    node.from = place(node.range?.begin).from;
    node.to = place(node.range?.end).to;
    node.parent = parent;
    node.kind ??= '';
    node.inner ??= [];
    // Outside a function, a lambda's class is dumped a second time.
    if (node.definitionData?.isLambda && parent?.kind !== 'LambdaExpr') isHidden = true;
    if (!isHidden) {
      tree.nodes.push(node);
      if (node.kind.endsWith('Decl') && node.loc) tree.declarations.set(node.id, node);
      const target = targetOf(node);
      if (target) tree.uses.set(target, [...(tree.uses.get(target) ?? []), node]);
    }
    // A structured binding holds only the compiler's own steps.
    for (const child of node.inner) read(child, node, isHidden || node.kind === 'BindingDecl');
  }

  read(JSON.parse(json), undefined, false);
  return tree;
}
