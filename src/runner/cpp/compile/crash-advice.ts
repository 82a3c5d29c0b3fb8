/** How V8 and JavaScriptCore, and then Firefox, word it. */
const ENGINE_STACK_OVERFLOW = /Maximum call stack size exceeded|too much recursion/;

/** Without stack switching, a browser's stack can end before Clang's own limits on depth do. */
export function crashAdvice(crash: Error): string {
  return ENGINE_STACK_OVERFLOW.test(crash.message)
    ? 'The compiler passed its nesting limit. Look for a constexpr function, template or macro that recurses without end. If yours does end, the code may be right but too deep for this compiler, which in some browsers manages only a few hundred levels: use a loop, or a smaller depth.'
    : 'The compiler passed its memory or nesting limit. Look for a template, macro or expression that expands without end.';
}
