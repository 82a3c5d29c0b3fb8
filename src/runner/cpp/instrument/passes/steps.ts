import type { Instruction } from '../ir.ts';
import { callOf, operandsOf, scalarBytes } from '../operands.ts';
import type { Site } from '../steps/plan.ts';
import type { Token } from '../steps/statements.ts';
import type { SteppedUnit } from '../steps/stepped-unit.ts';
import { declareRecordOf, localsOf } from '../steps/variables.ts';
import { entry, type Body } from '../unit.ts';

/** Nothing may come before these. */
const STARTS_A_BLOCK = /^(phi|catchpad|cleanuppad|catchswitch)$/;
const DESTRUCTOR = /D[012](B\w+)?Ev$/;
const TIDIES_UP =
  /@llvm\.(lifetime\.end|stackrestore)|%(cleanup\.|nrvo|saved_stack)|^(cleanup|catch)ret/;
/** The test whether a `static` has been initialized, which runs in every call. */
const TESTS_A_GUARD = /^load .*@"?_ZGV|guard\.uninitialized/;
const UNWINDS = /^(ehcleanup|catch\.start|rethrow|terminate)/;
const JUMPS = /^(break|continue|goto|return)$/;
const STARTS_A_ROUND = /^%(for\.cond|while\.cond|while\.body|do\.body)\d*$/;

/** Whether an instruction does what its statement says, and does not just lead to the next one. */
function isWork(instruction: Instruction, token: Token, { values }: Body): boolean {
  const { text, block, result = '' } = instruction;
  if (JUMPS.test(token.text)) return true;
  if (text.startsWith('br label')) return false;
  if (token.text === '}' || UNWINDS.test(block) || TIDIES_UP.test(text)) return false;
  const [user] = values.usersOf(result);
  const isGuard = [text, result, user?.result ?? ''].some((part) => TESTS_A_GUARD.test(part));
  return !isGuard && !DESTRUCTOR.test(callOf(instruction)?.callee ?? '');
}

function scopesAt({ unit: { debug } }: SteppedUnit, location: number | undefined): number[] {
  const scopes: number[] = [];
  for (let node = debug.node(location); node.scope && node.node !== 'DISubprogram';) {
    scopes.push(Number(node.scope.slice(1)));
    node = debug.node(node.scope);
  }
  return scopes;
}

/** Marks where the code of each statement starts. Returns whether there is any. */
function markStatements(stepped: SteppedUnit, body: Body): boolean {
  const { unit, plan } = stepped;
  const { debug } = unit;
  const subprogram = debug.node(body.subprogram);
  const own = new Set(unit.bodies.map(({ name }) => name));
  const tokenAt = (location: number | undefined): Token | undefined => {
    const place = debug.placeOf(location);
    return place && stepped.statementsIn(place.file).at(place);
  };
  const lastToken = tokenAt(body.instructions.findLast(({ opcode }) => opcode === 'ret')?.location);
  // What the compiler writes for a class stands on the class's line, but for its members' initializers.
  const unwrittenLine = /Artificial|Thunk/.test(subprogram.flags ?? '')
    ? Number(subprogram.line)
    : 0;
  const sitesBefore = plan.sites.length;
  const passed = new Set<string>();
  let marked: Token | undefined;

  body.instructions.forEach((instruction, index) => {
    const { opcode, text, block, before } = instruction;
    if (!passed.has(`%${block}`)) marked = undefined;
    passed.add(`%${block}`);
    const declared = declareRecordOf(stepped, instruction);
    const location = declared && !declared.variable.arg ? declared.location : instruction.location;
    const token = tokenAt(location);
    const targets = opcode === 'br' ? (text.match(/(?<=label )[^ ,]+/g) ?? []) : [];
    if (targets.some((to) => passed.has(to) && (STARTS_A_ROUND.test(to) || token?.text === 'goto')))
      before.push(unit.hook('stepRound', []));
    if (!token || token.first === marked || token.line === unwrittenLine) return;
    if (STARTS_A_BLOCK.test(opcode)) return;

    const callee = callOf(instruction)?.callee ?? '';
    const destroys = token.text === '}' && own.has(callee) && DESTRUCTOR.test(callee);
    const ends = token === lastToken && token.text === '}' && !UNWINDS.test(block);
    if (!destroys && !ends && !isWork(instruction, token, body)) return;
    let role: Site['role'] = ends && !destroys ? 'end' : undefined;
    if (token.first.text === 'return') role = 'return';
    else if (block.startsWith('for.inc')) role = 'increment';
    if (role !== 'end') marked = token.first;
    const site = {
      place: stepped.placeIndex(debug.fileOf(debug.node(location)), token.first.line),
      function: stepped.functionIndex(subprogram),
      start: { line: token.line, column: token.column },
      scopes: scopesAt(stepped, location),
      role,
    };
    // `return 0;` has no code but the `ret`, which comes after the locals' lives have ended.
    let first = index;
    while (opcode === 'ret' && body.instructions[first - 1]?.text.includes('@llvm.lifetime.end'))
      first--;
    // The first instruction already has the hook that opens the frame.
    body.instructions[first]?.before.splice(
      first === 0 ? 1 : 0,
      0,
      unit.hook('stepLine', [entry(plan.sites, site)]),
    );
  });
  return plan.sites.length > sitesBefore;
}

/** A constructor's member initializers lie outside the block that is its body. */
function markWrite({ unit }: SteppedUnit, body: Body, instruction: Instruction): void {
  const { opcode, text, location, after } = instruction;
  if (location === undefined || instruction.isSanitizers) return;
  const [value, address] = opcode === 'store' ? operandsOf(instruction) : [];
  const [target, , count] = /@llvm\.mem(cpy|move|set)\.p0/.test(text)
    ? (callOf(instruction)?.args ?? [])
    : [];
  const written = address ?? (count?.type === 'i32' ? target : undefined);
  if (!written) return;
  const initializes =
    /C[12][EIB]/.test(body.name) && unit.debug.node(location).scope === `!${body.subprogram}`;
  const bytes = count?.value ?? scalarBytes(value?.type ?? '');
  after.push(
    unit.hook('stepWrote', [`ptr ${written.value}`, `i32 ${bytes}`, `i32 ${Number(initializes)}`]),
  );
}

/** Tells the watcher of each statement that starts, each variable that is declared and each write. */
export function watchSteps(stepped: SteppedUnit, body: Body): void {
  const { unit, plan } = stepped;
  // The destructor that `delete` calls only passes on to the real one.
  const hasSteps = !/D0Ev$/.test(body.name) && markStatements(stepped, body);
  for (const instruction of body.instructions) {
    markWrite(stepped, body, instruction);
    const record = hasSteps && declareRecordOf(stepped, instruction);
    if (!record) continue;
    for (const variable of localsOf(stepped, record)) {
      const operands = [entry(plan.variables, variable), `ptr ${record.address}`];
      instruction.before.push(unit.hook('stepDeclare', operands));
    }
  }
}
