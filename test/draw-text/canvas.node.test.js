// Firefox is given Node's test files too, and cannot load these, which need native packages.
if (typeof document === 'undefined') {
  for (const name of ['drawing', 'color-glyphs'])
    await import(new URL(`node/${name}.js`, import.meta.url));
}
