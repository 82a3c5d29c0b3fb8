import { allParts, totalBytes, type Manifest } from './manifest.ts';

/** Filled in by the site's build, so a page always asks for the files that it was built with. */
declare const __COMPILER_MANIFEST__: Manifest;

export const siteManifest = (): Manifest => __COMPILER_MANIFEST__;

/** What a first C++ run downloads. For use in the site's pages and scripts. */
export const compilerDownloadBytes = (): number => totalBytes(allParts(siteManifest()));
