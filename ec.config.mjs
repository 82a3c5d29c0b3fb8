import { defineEcConfig } from '@astrojs/starlight/expressive-code';
import { codeTheme, fenceLabels } from './src/site/code-blocks.ts';

export default defineEcConfig({
  themes: [codeTheme],
  // The colours are CSS variables, whose contrast the tokens already guarantee.
  minSyntaxHighlightingColorContrast: 0,
  useThemedScrollbars: false,
  plugins: [fenceLabels],
  // Code wraps as it does in the editor. Output keeps its columns.
  defaultProps: { overridesByLang: { 'cpp,ts': { wrap: true, hangingIndent: 4 } } },
  // A first-line comment is part of the lesson, never a file name to lift into a title.
  frames: { extractFileNameFromCode: false },
  styleOverrides: {
    borderColor: 'var(--fb-border)',
    borderRadius: 'var(--fb-radius)',
    codeBackground: 'var(--fb-surface)',
    codeForeground: 'var(--fb-text)',
    codeLineHeight: '1.6',
    focusBorder: 'var(--fb-accent)',
    frames: {
      editorBackground: 'var(--fb-surface)',
      editorTabBarBackground: 'var(--fb-surface-2)',
      editorTabBarBorderBottomColor: 'var(--fb-border)',
      editorActiveTabBackground: 'var(--fb-surface-2)',
      editorActiveTabForeground: 'var(--fb-muted)',
      editorActiveTabBorderColor: 'transparent',
      editorActiveTabIndicatorTopColor: 'transparent',
      editorActiveTabIndicatorBottomColor: 'var(--fb-border)',
      terminalBackground: 'var(--fb-surface)',
      terminalTitlebarBackground: 'var(--fb-surface-2)',
      terminalTitlebarForeground: 'var(--fb-muted)',
      terminalTitlebarBorderBottomColor: 'var(--fb-border)',
      inlineButtonBackground: 'var(--fb-text)',
      inlineButtonForeground: 'var(--fb-muted)',
      inlineButtonBorder: 'var(--fb-border-strong)',
      tooltipSuccessBackground: 'var(--fb-accent)',
      tooltipSuccessForeground: 'var(--fb-on-accent)',
      frameBoxShadowCssValue: 'none',
    },
    textMarkers: {
      markBackground: 'var(--fb-warn-bg)',
      markBorderColor: 'var(--fb-warn)',
      insBackground: 'var(--fb-good-bg)',
      insBorderColor: 'var(--fb-good)',
      insDiffIndicatorColor: 'var(--fb-good)',
      delBackground: 'var(--fb-bad-bg)',
      delBorderColor: 'var(--fb-bad)',
      delDiffIndicatorColor: 'var(--fb-bad)',
    },
  },
});
