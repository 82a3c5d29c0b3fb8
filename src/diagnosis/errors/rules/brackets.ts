import { imbalanceIn, PARTNERS } from '../brackets.ts';
import { blockAround } from '../declarations.ts';
import { ANY_MESSAGE, derailing, lineAt, type Rule } from './rule.ts';

const NAMES: Record<string, string> = { '(': 'parenthesis', '[': 'bracket', '{': 'brace' };
const LOST_ITS_WAY = /^expected (?!';')|not allowed here/;

export const BRACKET_RULES: Rule[] = derailing([
  {
    id: 'unbalanced-brackets',
    pattern: ANY_MESSAGE,
    explain(_, context) {
      const { code, at, diagnostic } = context;
      const imbalance = imbalanceIn(code);
      if (!imbalance || !diagnostic.line) return undefined;
      const { fault, bracket, astrayFrom } = imbalance;
      const isBehind =
        astrayFrom !== undefined &&
        at >= (bracket === '{' ? code.slice(0, astrayFrom).trimEnd().length : astrayFrom);
      if (
        !isBehind &&
        !(bracket === '{' && LOST_ITS_WAY.test(diagnostic.message) && at > imbalance.at)
      )
        return undefined;

      const [line, partner] = [lineAt(context, imbalance.at), PARTNERS[bracket] ?? ''];
      if (fault === 'mismatched' && astrayFrom !== undefined)
        return `The \`${bracket}\` on ${line} is closed by the \`${code[astrayFrom]}\` on ${lineAt(context, astrayFrom)}, which is another kind of bracket. Write \`${partner}\` there.`;
      if (fault === 'unopened')
        return `An opening brace is missing. Going by the indentation, ${line} starts a block, so it needs a \`{\` to match the \`}\` below it.`;
      if (fault === 'extra')
        return `There is one closing ${NAMES[partner]} too many, or an opening one too few: the \`${bracket}\` on ${line} has no \`${partner}\` of its own. Remove it, or add the \`${partner}\`.`;
      if (bracket !== '{')
        return `A closing ${NAMES[bracket]} is missing: ${line} opens a \`${bracket}\` that no \`${partner}\` closes. Add the \`${partner}\` where that part ends.`;
      if (astrayFrom === undefined && /^else\b/.test(context.after))
        return `A closing brace is missing: the \`{\` on ${lineAt(context, blockAround(code, at))} is still open at this \`else\`. Add a \`}\` before it.`;
      return astrayFrom === undefined
        ? `A closing brace is missing: the \`{\` on ${line} is still open at the end of the file. Add a \`}\` to that block, or to the one inside it that lacks its own.`
        : `A closing brace is missing. Going by the indentation, the \`{\` on ${line} is never closed, so what follows lands inside its block. Add a \`}\` before ${lineAt(context, astrayFrom)}.`;
    },
  },
]);
