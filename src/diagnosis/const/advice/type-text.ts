/** The dump gives types only as text. */
import type { Node } from './tree.ts';

export const typeOf = ({ type }: Pick<Node, 'type'>): string =>
  type?.desugaredQualType ?? type?.qualType ?? '';

/** Without template arguments, array sizes and the place of a lambda. */
function outline(node: Pick<Node, 'type'>): string {
  let text = typeOf(node).replace(/\((lambda|unnamed|anonymous) [^)]*\)/g, 'unnamed');
  for (let last = ''; last !== text;) [last, text] = [text, text.replace(/<[^<>]*>/g, '')];
  return text.replace(/\[[^\]]*\]/g, '').trim();
}

const hasConst = (text = ''): boolean => /\bconst\b/.test(text);

export const isReference = (node: Node): boolean => /&\)?$/.test(outline(node));

export const isPointer = (node: Node): boolean => /\*( ?const)?$|\(\*/.test(outline(node));

/** Of a reference, whether what it refers to is. */
export const isConst = (node: Node): boolean => hasConst(outline(node).split('*').at(-1));

export const pointsToConst = (node: Node): boolean => hasConst(outline(node).split('*').at(-2));

export const isNumber = (node: Node): boolean =>
  /^((const|unsigned|signed|short|long|int|bool|w?char\w*|float|double) ?)+$/.test(typeOf(node));

/** The last name in the type, such as `vector` for `const std::vector<int> &`. */
export const classNameOf = (node: Pick<Node, 'type'>): string =>
  /(\w+)\W*$/.exec(outline(node).replace(/\bconst\b/g, ''))?.[1] ?? '';
